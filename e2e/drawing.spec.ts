import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expectAccessible } from './support/axe'
import { cellsOf, showTab } from './support/city'
import { writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'
import { ROOT } from './support/paths'
import { ScenarioActions } from './support/scenarios'

const shared = (path: string) => join(ROOT, '../shared', path)
const [BUSES, STREETS, CELLS] = ['feeds/poa_eptc.zip', 'streets/poa_osm.pbf', 'feeds/poa_hexgrid.csv'].map(
  shared,
)

/** From the university towards the lake. */
const LINE = [
  { lat: -30.0575, lon: -51.1745 },
  { lat: -30.0455, lon: -51.1975 },
  { lat: -30.0405, lon: -51.2255 },
]

test(
  'a line with new stops is drawn in Porto Alegre, a route is cut, and access and cost change',
  { tag: ['@long', '@browser'] },
  async ({ planner }) => {
    test.skip(!existsSync(STREETS), 'Porto Alegre is not there')
    const { page, map } = planner
    const scenarios = new ScenarioActions(planner)
    const [header, ...cells] = (await readFile(CELLS, 'utf8')).trim().split('\n')
    const [lat, lon] = ['lat', 'lon'].map((name) => header.split(',').indexOf(name))
    const isNear = (row: string[]) =>
      LINE.some((stop) => Math.hypot(+row[lat] - stop.lat, +row[lon] - stop.lon) < 0.004)
    const places = await writeTable(planner.folder, 'cells.csv', [
      header,
      ...cells.filter((row) => isNear(row.split(','))),
    ])
    await planner.drop(BUSES, STREETS, places)
    await planner.button('Done').click()
    await planner.enter('Leave from', '13:00')
    await showTab(page, 'Scenarios')
    await scenarios.make('Rapid')

    await test.step('the line is drawn with the mouse and the keys, along streets', async () => {
      await planner.button('Draw a new route').click()
      await map.hover(LINE[1])
      while ((await map.camera()).zoom < 13) await page.mouse.wheel(0, -60)
      const stops = page.getByRole('list', { name: 'Stops of the route' }).getByRole('listitem')
      const extent = page.getByRole('status').filter({ hasText: 'end to end' })
      await map.click(LINE[0])
      await planner.button('Add the change').click()
      await expect(page.getByRole('form').getByRole('alert')).toHaveText('A route needs at least two stops.')
      for (const stop of LINE.slice(1)) await map.click(stop)
      await expect(extent).toHaveAttribute('aria-busy', 'false')
      await expect(page.getByRole('textbox', { name: /^Name of stop/ }).first()).toHaveValue(/Rua|Avenida/)
      const drawn = await extent.textContent()
      // The straight lines come to 5.3 km.
      expect(parseFloat(drawn.split('·')[1])).toBeGreaterThan(5.5)

      await map.drag(LINE[2], { lat: -30.0475, lon: -51.2235 })
      await map.release()
      await expect(extent).not.toHaveText(drawn)
      await map.frame.focus()
      for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key)
      await expect(stops).toHaveCount(4)
      await page.keyboard.press('Delete')
      await expect(stops).toHaveCount(3)
      for (const key of ['n', 'n', 'Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
      await expect(extent).toHaveAttribute('aria-busy', 'false')
      for (let step = 0; step < 4; step++) await page.keyboard.press('Control+z')
      await expect(extent).toHaveText(drawn)

      await planner.enter('Speed', '45')
      await planner.enter('A run every', '3')
      await planner.button('Add a period').click()
      const from = page.getByRole('group', { name: 'Period 2' }).getByRole('textbox', { name: 'From' })
      await from.fill('21:00')
      await from.press('Enter')
      await expect(page.getByText('Periods 1 and 2 overlap on Monday from 21:00 to 22:00.')).toBeVisible()
      await planner.button('Undo in this change').click()
      await expect(page.getByRole('group', { name: 'Effect' })).toContainText('better off')
      await expectAccessible('a drawn line', extent)
      await scenarios.addChange()
    })

    await test.step('a route is cut', async () => {
      await scenarios.fromMenu('Add a change', 'Shorten a route')
      await scenarios.search('Route', 'T1')
      for (const [label, at] of [
        ['Turns at', 20],
        ['No longer runs to', 0],
      ] as const) {
        await expect(async () => {
          await page.getByRole('combobox', { name: label }).press('Escape')
          await page.getByRole('combobox', { name: label }).click()
          await page.getByRole('listbox').getByRole('option').nth(at).click({ timeout: 1000 })
        }).toPass()
      }
      await expect(page.getByRole('status', { name: 'What this changes' })).toContainText(
        /The route leaves \d+ stops/,
      )
      await scenarios.addChange()
      await expect(scenarios.changes).toHaveText([/with 3 stops \([23] new\)/, /Turn route T1/])
    })

    await test.step('the cost is read at the rates that are typed', async () => {
      await page.getByText('Cost of service').click()
      await planner.button('Set rates').click()
      await planner.enter('Vehicle-hour', '200')
      await planner.button(/^Save$/).click()
      const totals = page.getByRole('region', { name: 'Service and cost' })
      await expect(totals).toContainText('Cost a year')
      await page.getByText('By route').click()
      const routes = await cellsOf(page.getByRole('table', { name: 'Routes of Rapid' }))
      const figures = routes.map(([, ...cells]) =>
        cells.map((cell) => +cell.replace('−', '-').replace(/[^-\d.]/g, '')),
      )
      expect(figures.map(([hours]) => Math.sign(hours)).sort()).toEqual([-1, 1])
      for (const [hours, , , cost] of figures) expect(Math.abs(cost / 200 - hours)).toBeLessThan(1)
      await expectAccessible('the cost of service', totals)
    })

    await showTab(page, 'Access')
    await page.getByRole('combobox', { name: 'Compare with' }).selectOption('Baseline')
    await planner.enter('Time budget', '20')
    await planner.button(/^Run$/).click()
    const summary = page.getByRole('table', { name: 'Summary' })
    await expect(summary).toBeVisible()
    const [[, before, after, change]] = await cellsOf(summary)
    expect(Number(after.replaceAll(',', ''))).toBeGreaterThan(Number(before.replaceAll(',', '')))
    expect(change).toMatch(/^\+/)
  },
)
