import { expectAccessible } from './support/axe'
import { showTab } from './support/city'
import { expect, test } from './support/fixtures'
import { ScenarioActions } from './support/scenarios'

/** A box across the sample's city, clockwise from the north-west. */
const [NW, NE, SE, SW] = [
  { lat: 31.545, lon: -44.555 },
  { lat: 31.545, lon: -44.425 },
  { lat: 31.48, lon: -44.425 },
  { lat: 31.48, lon: -44.555 },
]

test(
  'fares get a drawn zone, a peak, a reduced fare and a pass',
  { tag: ['@long', '@browser'] },
  async ({ planner }) => {
    const { page, map } = planner
    const scenarios = new ScenarioActions(planner)
    await planner.openSample()
    await showTab(page, 'Scenarios')
    await scenarios.make('Plan')
    await planner.button('Edit the fares').click()
    const editor = planner.dialog('Fares of Plan')
    const choose = (name: string | RegExp, option: string) =>
      editor.getByRole('combobox', { name }).selectOption(option)

    await test.step('a zone that crosses itself is explained, and mended', async () => {
      await editor.getByRole('radio', { name: 'By zone pair' }).check()
      await choose(/^Zones/, 'Drawn or imported')
      await planner.button('Draw on the map').click()
      for (const corner of [NW, NE, SW, SE]) await map.click(corner)
      await expectAccessible('drawing zones', page.getByText('The zone "Zone 1" crosses itself'))
      for (let undone = 0; undone < 2; undone++) await page.keyboard.press('Control+z')
      for (const corner of [SE, SW]) await map.click(corner)
      await expect(page.getByRole('list', { name: 'Zones' })).toContainText('4 corners')
      await planner.button('Back to the prices').click()
      await planner.enter('Zone 1 to Zone 1', '2.00')
      await choose('A transfer costs', 'Nothing')
    })

    await test.step('periods that overlap are not stored', async () => {
      await editor.getByText('Times, riders and passes').click()
      await planner.button('Add a period').click()
      await expect(editor.getByLabel('The prices that result')).toContainText('$2.50')
      await planner.button('Add a period').click()
      await editor.getByRole('checkbox', { name: 'Friday' }).check()
      await planner.button('Apply the fares').click()
      await expectAccessible('a period', editor.getByText('"Peak" and "Weekend" overlap on Friday at 06:00.'))
      await planner.button('Remove Weekend').click()
    })

    await planner.button('Add a rider category').click()
    await planner.button('Add passes').click()
    await planner.button('Add a pass').click()
    await planner.enter('Amount', '60')
    await planner.button('Apply the fares').click()
    await expect(scenarios.changes).toHaveText([
      /Peak \(06:00 to 09:00.*25% more\. Reduced riders pay 50% less\. .*monthly pass of \$60\.00/,
    ])
    await expect(page.getByRole('group', { name: 'Legend' })).toContainText('Fare zone')

    await showTab(page, 'Journeys')
    // The metro's $2.75 and the zone's $2.00 with a quarter more, and the zone's price after the peak.
    await expect(planner.points).toHaveCount(4)
    for (const [point, fare] of [/\$3\.44/, /\$2\.50/, /\$2\.00/].entries())
      await expect(planner.points.nth(point)).toHaveAccessibleName(fare)
    await page.getByRole('combobox', { name: 'Rider category' }).selectOption('Reduced')
    await expect(planner.points.first()).toHaveAccessibleName(/\$1\.72/)
    await expect(planner.answer).toContainText('These are single fares')
  },
)
