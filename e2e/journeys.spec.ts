import { AWKWARD_NAME, villageTables, writeFeed } from './support/feeds'
import { expect, test } from './support/fixtures'

test('an option narrows the journeys to its routes', async ({ planner }) => {
  await planner.openSample()
  for (const point of await planner.points.all()) {
    await point.click()
    await planner.waitForJourneys()
    if ((await planner.options.count()) > 0) break
  }
  const all = await planner.journeys.count()
  const option = planner.options.last().locator('..')
  await option.click()
  await planner.waitForJourneys()
  const count = Number(/(\d+) journeys?$/.exec(await option.innerText())[1])
  expect(count).toBeLessThan(all)
  await expect(planner.journeys).toHaveCount(count)
  const routes = await option.locator('.chip').allTextContents()
  await expect(planner.map.frame).toHaveAccessibleName(`Map of the journey by ${routes.join(' › ')}`)

  await planner.quitAndReopen()
  await expect(planner.options.last()).toBeChecked()
})

test('a long list loads as it scrolls, and its export says that it is cut', async ({ planner }) => {
  await planner.drop(await writeFeed(planner.folder, 'village', villageTables(1)))
  await planner.closeSummary()
  await planner.searchFor('Origin', 'west')
  await planner.searchFor('Destination', 'east')
  await planner.enter('Window', '180')
  await expect.poll(() => planner.readStaircase()).toEqual(['21 min, 2 boardings, 10,801 journeys'])
  await expect(planner.page.getByTestId('staircase')).toContainText(`${AWKWARD_NAME} › B`)
  await expect(planner.timeline).toContainText(AWKWARD_NAME)

  await planner.waitForJourneys()
  const loaded = await planner.journeys.count()
  await planner.journeys.last().hover()
  await planner.page.mouse.wheel(0, 2000)
  await expect.poll(() => planner.journeys.count()).toBeGreaterThan(loaded)

  const rows = await planner.exportCsv(async () => {
    await planner.enter('Most journeys of each point', '40')
    await expect(planner.dialog('Export')).toContainText('the first 40 of 10,801 journeys')
    await planner.dialog('Export').getByRole('button', { name: 'Export' }).click()
  })
  expect(rows).toHaveLength(40)
})
