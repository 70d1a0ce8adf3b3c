import { node, way, xmlOf } from '../src/import/testing/streets'
import { showTab } from './support/city'
import { villageTables, writeFeed, writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'

/** A road from West End to Middle, and a lake beside it. East End is far from both. */
const MAP = xmlOf([
  node(1, 10, 20),
  node(2, 10, 20.05),
  ...[
    [10.003, 20.02],
    [10.003, 20.05],
    [10.015, 20.05],
    [10.015, 20.02],
  ].map(([lat, lon], at) => node(10 + at, lat, lon)),
  way(1, [1, 2], 'highway=primary, name=Long Road'),
  way(2, [10, 11, 12, 13, 10], 'natural=water'),
])
const WATER = { light: 'rgb(203, 223, 235)', dark: 'rgb(16, 40, 58)' }

test(
  'streets give a base map, show the stops off them, and take the colours of a reach',
  { tag: '@long' },
  async ({ planner }) => {
    const { page, map } = planner
    await planner.drop(await writeFeed(planner.folder, 'village', villageTables()))
    await expect(page.getByRole('textbox', { name: /^Bounds of the area/ })).toHaveValue(
      '19.95,9.95,20.15,10.07',
    )
    await planner.closeSummary()

    await planner.drop(await writeTable(planner.folder, 'village.osm', [MAP]))
    await planner.button('Show those off or far from the streets on the map').click()
    await expect(page.getByRole('list', { name: 'Stops away from the streets' })).toHaveText(
      '1 stop off the streets',
    )
    await expect(page.getByText('© OpenStreetMap contributors')).toBeVisible()
    await planner.button(/whole network/).click()
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme })
      await expect.poll(() => map.pixelsIn('under', WATER[colorScheme])).toBeGreaterThan(2000)
    }
    await planner.button(/^Base map/).click()
    await expect.poll(() => map.pixelsIn('under', WATER.light)).toBe(0)

    await planner.searchFor('Origin', 'west end')
    await showTab(page, 'Reach')
    await page.getByRole('combobox', { name: 'Destinations' }).selectOption({ label: 'Streets' })
    await expect(page.getByText(/at most 50 m away on foot/)).toBeVisible()
    const swatch = page.getByRole('group', { name: 'Legend' }).locator('.swatch').first()
    const nearest = await swatch.evaluate((element) => getComputedStyle(element, '::before').backgroundColor)
    await expect.poll(() => map.pixelsIn('under', nearest)).toBeGreaterThan(0)
  },
)
