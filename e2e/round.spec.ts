import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { queryPoints, spoken } from './support/commandLine'
import { ORCHARD_GATE, UNIVERSITY } from './support/feeds'
import { expect, test } from './support/fixtures'
import { HART, SAMPLE } from './support/paths'

const ROUNDS = [
  { name: 'sample', tag: '@desktop', feed: SAMPLE, from: ORCHARD_GATE, to: UNIVERSITY },
  {
    name: 'hart',
    tag: '@long',
    feed: HART,
    from: { lat: 28.0235, lon: -82.4596 },
    to: { lat: 27.9978, lon: -82.5748 },
  },
]

for (const { name, tag, feed, from, to } of ROUNDS) {
  test.describe(name, { tag }, () => {
    test.skip(!existsSync(feed), `${basename(feed)} is not there`)

    test('a planner imports, asks, exports, quits and finds it all again', async ({ planner }) => {
      await test.step('drop the timetable on the window', async () => {
        await planner.drop(feed)
        await expect(planner.dialog('Import summary')).toContainText(basename(feed))
        await expect(planner.dialog('Import summary')).toContainText('Fares v1')
        await planner.closeSummary()
      })

      await test.step('click two places on the map', async () => {
        await planner.map.click(from)
        await expect(planner.answer).toContainText('Now choose a destination')
        await planner.map.click(to)
        await planner.waitForJourneys()
      })

      const places = { from: await planner.placeKey('Origin'), to: await planner.placeKey('Destination') }
      const points = await queryPoints(planner.projectFile(name), places)

      await test.step('see the staircase that the command line gives', async () => {
        expect(points.length).toBeGreaterThan(1)
        expect(await planner.readStaircase()).toEqual(points.map(spoken))
        await expect(planner.answer).toContainText(/faster for \$[\d.]+ more: \$[\d.,]+ an hour/)
      })

      await test.step('follow a journey of the cheapest point on the map', async () => {
        await planner.button('Show the whole journey').click()
        await planner.points.last().click()
        await planner.waitForJourneys()
        await planner.journeys.nth(1).click()
        const rides = points.at(-1).journeys[1].legs.filter((leg) => leg.kind === 'ride')
        const routes = rides.map((ride) => ride.route.name)
        await expect(planner.map.frame).toHaveAccessibleName(`Map of the journey by ${routes.join(' › ')}`)
        await expect(planner.timeline).toContainText(rides[0].from.name)
        const chip = planner.timeline.locator('.chip').first()
        const color = await chip.evaluate((element) => getComputedStyle(element).backgroundColor)
        await expect.poll(() => planner.map.pixelsIn('over', color)).toBeGreaterThan(100)
      })

      await test.step('export the journeys', async () => {
        const rows = await planner.exportCsv()
        expect(rows.map((row) => [Number(row.time_seconds), row.fare, row.count])).toEqual(
          points.flatMap(({ time, cost, count, journeys }) => journeys.map(() => [time, cost, count])),
        )
      })

      await test.step('quit and reopen', async () => {
        const camera = await planner.map.camera()
        const timeline = await planner.timeline.textContent()
        await planner.quitAndReopen()
        await planner.waitForJourneys()
        await expect(planner.title).toHaveText(name)
        expect({ from: await planner.placeKey('Origin'), to: await planner.placeKey('Destination') }).toEqual(
          places,
        )
        expect(await planner.readStaircase()).toEqual(points.map(spoken))
        await expect(planner.points.last()).toBeChecked()
        await expect(planner.timeline).toHaveText(timeline)
        expect(await planner.map.camera()).toEqual(camera)
      })
    })
  })
}
