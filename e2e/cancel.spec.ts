import { existsSync } from 'node:fs'
import { expectAccessible } from './support/axe'
import { villageTables, writeFeed } from './support/feeds'
import { expect, test } from './support/fixtures'

/** Adds trips that call at all of `stops` new stops, which lie in a row between the two ends of the village. */
function withMoreTrips(tables, trips, stops) {
  const time = (call) => `06:${String(Math.floor(call / 2)).padStart(2, '0')}:${call % 2 ? '30' : '00'}`
  for (let stop = 0; stop < stops; stop++)
    tables['stops.txt'].push(`s${stop},Halt ${stop},10,${20 + stop / 1000}`)
  for (let trip = 0; trip < trips; trip++) {
    const calls = Array.from(
      { length: stops },
      (_, call) => `t${trip},${time(call)},${time(call)},s${call},${call}`,
    )
    tables['trips.txt'].push(`b,weekday,t${trip}`)
    tables['stop_times.txt'].push(calls.join('\n'))
  }
  return tables
}

test('a cancelled import leaves no project', async ({ planner }) => {
  await planner.host.holdUntilCancelled('project.import')
  await planner.drop(await writeFeed(planner.folder, 'large', withMoreTrips(villageTables(), 15_000, 100)))
  await expectAccessible('an import under way', planner.dialog('Importing large').getByRole('progressbar'))
  await planner.button('Cancel').click()
  await expect(planner.page.getByRole('dialog')).toHaveCount(0)
  await expect(planner.title).toHaveText('Farefront')
  expect(existsSync(planner.projectFile('large'))).toBe(false)
})

test('a slow search greys the old answer, and can be cancelled', async ({ planner }) => {
  await planner.drop(await writeFeed(planner.folder, 'village', villageTables()))
  await planner.closeSummary()
  await planner.searchFor('Origin', 'west')
  await planner.searchFor('Destination', 'east')
  await planner.waitForJourneys()
  const before = await planner.readStaircase()

  await planner.host.holdUntilCancelled('query.run')
  await planner.enter('Leave from', '12:00')
  await expectAccessible('a search under way', planner.answer.getByRole('progressbar'))
  await expect(planner.answer.locator('[inert]')).toHaveCSS('filter', 'grayscale(1)')
  await planner.button('Cancel').click()
  await expect(planner.answer).toContainText('The search was cancelled.')
  await expect(planner.button('Export')).toBeDisabled()

  await planner.enter('Leave from', '07:00')
  await planner.waitForJourneys()
  expect(await planner.readStaircase()).toEqual(before)
})
