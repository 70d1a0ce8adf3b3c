import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expectAccessible } from './support/axe'
import { cellsOf, showTab } from './support/city'
import { spoken } from './support/commandLine'
import { ORCHARD_GATE, UNIVERSITY, villageTables, writeFeed, writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'
import { compareOnSample, difference, dollars, duration, ScenarioActions } from './support/scenarios'

const STADIUM = { lat: 31.54137, lon: -44.48312 }

test(
  'a fare scenario and a service scenario are built, compared and kept',
  { tag: '@long' },
  async ({ planner }) => {
    const { page, map } = planner
    const scenarios = new ScenarioActions(planner)
    const [faresFile, serviceFile] = ['fares.json', 'service.json'].map((name) => join(planner.folder, name))
    async function exportTo(path: string) {
      await planner.host.saveAs(path, () => scenarios.fromMenu('Export the scenario', /JSON/))
      await expect.poll(() => readFile(path, 'utf8').catch(() => '')).toContain('changes')
    }
    await planner.openSample()
    await showTab(page, 'Scenarios')

    await test.step('fares are set in the editor', async () => {
      await scenarios.make('Rings')
      await planner.button('Edit the fares').click()
      const editor = planner.dialog('Fares of Rings')
      await editor.getByRole('radio', { name: 'By zone pair' }).check()
      await editor.getByRole('combobox', { name: /^Zones/ }).selectOption('Rings around a stop')
      await planner.enter('Within a zone', '1.20')
      await planner.button('Fill all').click()
      await expect(editor.getByRole('textbox', { name: 'Ring 1 to Ring 3' })).toHaveValue('2.20')
      await planner.enter('Ring 2 to Ring 3', 'two')
      await planner.button('Apply the fares').click()
      await expectAccessible('the fare editor', editor.getByText('Ring 2 to Ring 3: “two” is not a price'))
      await planner.enter('Ring 2 to Ring 3', '1,60')
      await expect(editor.getByRole('textbox', { name: 'Ring 3 to Ring 2' })).toHaveValue('1.60')
      await editor.getByRole('combobox', { name: 'A transfer costs' }).selectOption('Nothing')
      await planner.enter('Time limit', '45')
      await planner.enter('Cap on a journey', '5')
      await planner.button('Apply the fares').click()
      await expect(scenarios.changes).toHaveText([
        /\$1\.20 to \$2\.20 by zone.*within 45 min and a cap of \$5\.00/,
      ])
      await expect(page.getByRole('group', { name: 'Effect' })).toContainText(
        /cheapest fare falls from \$1\.75/,
      )
      await expect(page.getByRole('group', { name: 'Legend' })).toContainText('fare ring')
      await exportTo(faresFile)
    })

    await test.step('a route is drawn on the map, and another gets a headway', async () => {
      await scenarios.make('Link')
      await planner.button('Draw a new route').click()
      await expect(page.getByText('Click the route’s first stop')).toBeVisible()
      for (const stop of [ORCHARD_GATE, STADIUM, UNIVERSITY]) await map.click(stop)
      const stops = page.getByRole('list', { name: 'Stops of the route' }).getByRole('listitem')
      await expect(stops).toHaveText([/Orchard Gate/, /Stadium/, /University/])
      await planner.button('Remove Stadium').click()
      await planner.enter('Speed', '30')
      await page.getByRole('checkbox', { name: 'Along streets for buses' }).uncheck()
      await expectAccessible('the new route', page.getByText('2 stops · 8.7 km · 17 min end to end'))
      await scenarios.addChange()
      await expect.poll(() => map.pixelsIn('under', 'rgb(176, 0, 155)')).toBeGreaterThan(200)

      await scenarios.fromMenu('Add a change', /headway/)
      await scenarios.search('Route', 'ferry')
      await planner.enter('A run every', '5')
      await scenarios.addChange()
      await expect(scenarios.changes).toHaveText([
        /Add the bus route N1 between Orchard Gate and University/,
        /Run route F \(Bay Ferry\) every 5 min from 07:00 to 10:00/,
      ])
    })

    await test.step('switching off and deleting can be undone', async () => {
      const drawn = page.getByRole('switch', { name: /N1/ })
      await drawn.click()
      await expect(drawn).not.toBeChecked()
      await expect.poll(() => map.pixelsIn('under', 'rgb(176, 0, 155)')).toBe(0)
      await page.keyboard.press('Control+z')
      await expect(drawn).toBeChecked()
      await page.keyboard.press('Control+Shift+z')
      await expect(drawn).not.toBeChecked()
      await planner.button('Delete').click()
      await expect(scenarios.named('Link')).toBeHidden()
      await planner.button('Undo').click()
      await expect(drawn).not.toBeChecked()
      await planner.button('Undo').click()
      await expect(drawn).toBeChecked()
      await expectAccessible('scenarios', page.getByRole('group', { name: 'Effect' }).getByText(/better off/))
      await exportTo(serviceFile)
    })

    const pairs = await writeTable(planner.folder, 'pairs.csv', [
      'from,to',
      'orchard,university',
      'westQuay,airport',
    ])
    const expected = await compareOnSample({ scenario: faresFile, against: serviceFile, pairs })
    async function expectWhatMoved({ before, after, moved }) {
      const { fastest, cheapest, journeys, gained, lost, kept } = moved
      const table = (name) => cellsOf(scenarios.comparison.getByRole('table', { name }))
      await expect
        .poll(() => table('What moved'))
        .toEqual([
          [
            'Fastest time',
            duration(fastest.before),
            duration(fastest.after),
            difference(fastest.before, fastest.after, duration),
          ],
          [
            'Cheapest fare',
            dollars(cheapest.before),
            dollars(cheapest.after),
            difference(+cheapest.before, +cheapest.after, dollars),
          ],
          [
            'Points',
            `${before.points.length}`,
            `${after.points.length}`,
            `${gained.length} gained, ${lost.length} lost`,
          ],
          [
            'Journeys',
            journeys.before,
            journeys.after,
            difference(+journeys.before, +journeys.after, String),
          ],
        ])
      const row = (fate, { time, cost }) => [fate, duration(time), dollars(cost)].join()
      expect((await table('Points')).map(([fate, , time, cost]) => [fate, time, cost].join()).sort()).toEqual(
        [
          ...gained.map((index) => row('Gained', after.points[index])),
          ...lost.map((index) => row('Lost', before.points[index])),
          ...kept.map((pair) => row('Kept', after.points[pair.after])),
        ].sort(),
      )
    }

    await test.step('the comparison agrees with the command line', async () => {
      await planner.button('Compare in full').click()
      await scenarios.side('Before').selectOption('Rings')
      await expectWhatMoved(expected[0])
      await expect(map.frame).toHaveAccessibleName('Map of the journey by N1')
      await page.getByRole('radio', { name: /^Lost/ }).first().check()
      await expect(map.frame).toHaveAccessibleName(/^Map of the journey by (?!N1)/)
      await expectAccessible('a comparison', page.getByTestId('staircases').getByText('Rings'))
    })

    await test.step('saved pairs are compared together', async () => {
      await planner.button('Saved pairs').click()
      await planner.button('Add this pair').click()
      const more = await writeTable(planner.folder, 'more.csv', [
        'from,to',
        'westQuay,airport',
        'nowhere,airport',
      ])
      await planner.host.pick([more], () => planner.button('Import a table').click())
      const table = page.getByRole('table', { name: 'Saved pairs' })
      await expectAccessible('saved pairs', table.getByText('Could not be compared'))
      await planner.button('Remove nowhere to airport').click()
      await expect
        .poll(async () => (await cellsOf(table)).map((cells) => cells.slice(1, 3)))
        .toEqual(
          expected.map(({ moved: { fastest, cheapest } }) => [
            duration(fastest.after) + difference(fastest.before, fastest.after, duration),
            dollars(cheapest.after) + difference(+cheapest.before, +cheapest.after, dollars),
          ]),
        )
      await table.getByRole('row', { name: /West Quay/ }).click()
      await expect(planner.place('Destination')).toHaveValue('Airport')
      await expectWhatMoved(expected[1])
    })

    await test.step('the other tabs use the scenarios, under their present names', async () => {
      await showTab(page, 'Reach')
      await page.getByRole('combobox', { name: 'Compare with' }).selectOption('Rings')
      const heads = page.getByRole('table', { name: 'Within the budget' }).getByRole('columnheader')
      await expect(heads).toContainText(['Rings', 'Link'])
      await showTab(page, 'Scenarios')
      await scenarios.named('Rings').check()
      await planner.button('Rename').click()
      await scenarios.callIt('Zones')
      await scenarios.named('Link').check()
      await showTab(page, 'Reach')
      await expect(heads).toContainText(['Zones', 'Link'])
      await showTab(page, 'Journeys')
      await expect.poll(() => planner.readStaircase()).toEqual(expected[1].after.points.map(spoken))
      await showTab(page, 'Compare')
    })

    await planner.quitAndReopen()
    await expect(scenarios.side('Before')).toHaveValue('Zones')
    await expect(planner.button('Saved pairs (2)')).toHaveAttribute('aria-pressed', 'true')
    await expect(planner.page.getByText('On average over the 2 pairs')).toBeVisible()
    await planner.button(/^This pair/).click()
    await expectWhatMoved(expected[1])
    await showTab(planner.page, 'Scenarios')
    await expect(scenarios.changes).toHaveCount(2)
  },
)

test('later changes follow a drawn route to its new name, and a deleted scenario returns to its place', async ({
  planner,
}) => {
  const { page, map } = planner
  const scenarios = new ScenarioActions(planner)
  await planner.openSample()
  await showTab(page, 'Scenarios')
  await scenarios.make('Link')
  await planner.button('Draw a new route').click()
  for (const stop of [ORCHARD_GATE, UNIVERSITY]) await map.click(stop)
  await scenarios.addChange()
  await scenarios.fromMenu('Add a change', /headway/)
  await scenarios.search('Route', 'N1')
  await scenarios.addChange()

  await scenarios.changes.first().getByRole('button', { name: /^Edit/ }).click()
  await page.getByRole('form').getByRole('textbox', { name: 'Name' }).fill('Campus')
  await planner.button('Save the change').click()
  await expect(scenarios.changes).toHaveText([/route Campus between/, /Run route Campus every/])
  await expect(page.getByRole('group', { name: 'Effect' })).toContainText('Orchard Gate to University')
  await expect(scenarios.changes.getByRole('alert')).toHaveCount(0)

  await scenarios.make('Later')
  await scenarios.named('Link').check()
  await planner.button('Delete').click()
  await expect(scenarios.named('Link')).toBeHidden()
  await planner.button('Undo').click()
  await expect(scenarios.named('Link')).toBeChecked()
  await scenarios.named('Link').press('ArrowDown')
  await expect(scenarios.named('Later')).toBeChecked()
})

test('a feed with no fares gets some, and a change that names a missing route says so', async ({
  planner,
}) => {
  const { page } = planner
  const scenarios = new ScenarioActions(planner)
  await planner.drop(await writeFeed(planner.folder, 'village', villageTables()))
  await planner.closeSummary()
  await planner.searchFor('Origin', 'West End')
  await planner.searchFor('Destination', 'East End')
  await expect(planner.points).toHaveAccessibleName(/2 boardings/)

  await showTab(page, 'Scenarios')
  const camera = await planner.map.camera()
  await planner.button('Set the fares').click()
  await planner.enter('Price of a ride', '1.30')
  await planner.enter('Currency', 'eur')
  await planner.button('Apply the fares').click()
  await expect(page.getByRole('group', { name: 'Effect' })).toContainText('€2.60')
  await expect(planner.button('Set the fares')).toBeHidden()
  expect(await planner.map.camera()).toEqual(camera)

  const changes = [
    { kind: 'remove-route', route: 'gone' },
    { kind: 'scale-fares', percent: 50 },
  ]
  const file = await writeTable(planner.folder, 'old.json', [
    JSON.stringify({ format: 'farefront-scenario', version: 1, name: 'Old', changes }),
  ])
  await planner.host.pick([file], () => planner.button('Import a scenario').click())
  await expect(scenarios.changes.first().getByRole('alert')).toContainText('is not in the project')
  await scenarios.changes.first().getByRole('switch').click()
  await expect(page.getByRole('group', { name: 'Effect' })).toContainText('rises from €2.60 to €3.90')
  await showTab(page, 'Journeys')
  await expect(planner.points).toHaveAccessibleName(/€3\.90/)

  await showTab(page, 'Scenarios')
  await planner.button('Delete').click()
  await showTab(page, 'Journeys')
  await expect(planner.points).toHaveAccessibleName(/€2\.60/)
})
