import { AWKWARD_NAME, UNIVERSITY, villageTables, writeFeed } from './support/feeds'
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
  })
  expect(rows).toHaveLength(40)
})

test('a budget is typed or dragged, answered in words and kept, and shares are drawn', async ({
  planner,
}) => {
  const { page } = planner
  const verdict = page.getByRole('group', { name: 'Budget' }).getByRole('status')
  await planner.openSample()
  await planner.button('Budget').click()
  await expect(verdict).toHaveText(/^Yes. Within it: 21 min for \$9.00.$/)
  await planner.enter('Most fare', '8,5')
  await expect(verdict).toContainText(/^No. .* longer .* or spend \$0.50 more \(21 min for \$9.00\)/)

  const last = await planner.points.last().boundingBox()
  await page.getByRole('slider', { name: 'Time budget' }).hover()
  await page.mouse.down()
  await page.mouse.move(last.x + 40, last.y, { steps: 3 })
  await page.mouse.up()
  await verdict.getByRole('button').last().click()
  await expect(planner.points.last()).toBeChecked()
  await page.getByRole('slider', { name: 'Fare budget' }).press('ArrowUp')
  await expect(page.getByRole('textbox', { name: 'Most fare' })).toHaveValue('9')

  await page.getByRole('switch', { name: 'Shares of journeys' }).click()
  await expect(page.getByRole('group', { name: 'Shares' })).toContainText('Of this point’s')
  await planner.map.hover(UNIVERSITY)
  await expect(page.getByRole('tooltip')).toContainText(/University.*100%/)

  const words = await verdict.textContent()
  await planner.quitAndReopen()
  await expect(planner.page.getByRole('group', { name: 'Budget' }).getByRole('status')).toHaveText(words)
  await expect(planner.page.getByRole('switch', { name: 'Shares of journeys' })).toBeChecked()
})
