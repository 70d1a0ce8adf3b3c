import { queryPoints, spoken } from './support/commandLine'
import { AIRPORT, OPEN_SEA, ORCHARD_GATE, UNIVERSITY } from './support/feeds'
import { expect, test } from './support/fixtures'
import { sampleProject } from './support/sample'

test('the answer follows a pin while it is dragged', async ({ planner }) => {
  await planner.openSample()
  expect(await planner.points.count()).toBeGreaterThanOrEqual(3)
  await planner.map.hover(AIRPORT)
  await expect(planner.page.getByRole('tooltip')).toContainText('Airport')

  await planner.map.drag(UNIVERSITY, AIRPORT)
  await expect(planner.place('Destination')).toHaveValue('Airport')
  const points = await queryPoints(sampleProject(), {
    from: 'orchard',
    to: 'airport',
    date: '2026-06-10',
    depart: '08:00',
  })
  await expect.poll(() => planner.readStaircase()).toEqual(points.map(spoken))
  await planner.map.release()
  await expect(planner.place('Origin')).toHaveValue('Orchard Gate')
  await expect(planner.place('Destination')).toHaveValue('Airport')
})

test('stops are found in spite of accents and slips, and settings change the answer', async ({ planner }) => {
  await planner.openSample()
  await planner.searchFor('Origin', 'tres monihos')
  await expect(planner.place('Origin')).toHaveValue('Três Moinhos')
  await planner.host.menu('swap', 'Swap origin and destination')
  await expect(planner.place('Origin')).toHaveValue('University')

  await planner.enter('Leave from', 'teatime')
  await expect(planner.page.getByRole('alert')).toHaveText('Enter a time such as 07:30.')
  await planner.enter('Leave from', '5:30 pm')
  await planner.enter('Window', '30')
  await planner.openCalendar()
  await planner.button('Saturday, June 13').click()
  const options = { from: 'university', to: 'mills', date: '2026-06-13', depart: '17:30', window: '30' }
  await expect
    .poll(() => planner.readStaircase())
    .toEqual((await queryPoints(sampleProject(), options)).map(spoken))

  await planner.page.getByRole('radio', { name: 'Earliest arrival' }).click()
  await expect(planner.points.first()).toHaveAccessibleName(/^1[78]:\d\d/)
})

test('arriving by a time gives the latest starts', { tag: ['@long', '@browser'] }, async ({ planner }) => {
  await planner.openSample()
  await planner.page.getByRole('combobox', { name: 'Leave or arrive' }).selectOption('Arrive by')
  await planner.enter('Arrive by', '9:10')
  const points = await queryPoints(sampleProject(), {
    from: 'orchard',
    to: 'university',
    date: '2026-06-10',
    arrive: '09:10',
  })
  await expect(planner.points).toHaveCount(points.length)
  const start = new Date(points[0].time * 1000).toISOString().slice(11, 16)
  await expect(planner.points.first()).toHaveAccessibleName(new RegExp(`^${start}`))
  await expect(planner.answer).toContainText('later for')
})

test('no result says why, and its button mends the question', async ({ planner }) => {
  await planner.openSample()
  await planner.map.drag(ORCHARD_GATE, OPEN_SEA)
  await planner.map.release()
  await expect(planner.answer).toContainText('within 800 m of the origin')
  await expect(planner.button('Export')).toBeEnabled()
  await expect(planner.map.frame).toHaveAccessibleName('Map of the network')
  await planner.button(/^Move the origin to/).click()
  await planner.waitForJourneys()
  await expect(planner.points.first()).toBeChecked()
})

test('the keyboard alone reaches a journey', async ({ planner }) => {
  const { keyboard } = planner.page
  async function tabTo(target) {
    for (let presses = 0; presses < 40; presses++) {
      await keyboard.press('Tab')
      if (await target.evaluate((element) => element === document.activeElement)) return
    }
    throw new Error(`Tab never reaches ${target}`)
  }

  await tabTo(planner.button('Open the sample'))
  await keyboard.press('Enter')
  await planner.waitForJourneys()
  await tabTo(planner.points.first())
  await keyboard.press('ArrowDown')
  await expect(planner.points.nth(1)).toBeChecked()
  await planner.waitForJourneys()
  const first = await planner.timeline.textContent()
  await tabTo(planner.journeys.first())
  await keyboard.press('ArrowDown')
  await expect(planner.timeline).not.toHaveText(first)

  await planner.host.menu('focus-destination', 'Choose the destination')
  await expect(planner.place('Destination')).toBeFocused()
  await keyboard.type('airport')
  await keyboard.press('Enter')
  await expect(planner.place('Destination')).toHaveValue('Airport')
  await expect(planner.timeline).toContainText('Airport')

  await tabTo(planner.map.frame)
  const { zoom, x } = await planner.map.camera()
  await keyboard.press('+')
  await keyboard.press('ArrowRight')
  await expect.poll(async () => (await planner.map.camera()).x).toBeGreaterThan(x)
  expect((await planner.map.camera()).zoom).toBeCloseTo(zoom + 1)
  await keyboard.press('Enter')
  await expect(planner.place('Origin')).not.toHaveValue('Orchard Gate')
})
