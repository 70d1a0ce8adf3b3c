import { join } from 'node:path'
import { expectAccessible } from './support/axe'
import {
  cellsOf,
  DISTRICTS,
  importDistricts,
  MORNING,
  onSample,
  readCsv,
  showTab,
  watchCalls,
} from './support/city'
import { queryPoints, spoken } from './support/commandLine'
import { AIRPORT, UNIVERSITY, writeTable } from './support/feeds'
import { expect, test } from './support/fixtures'
import { sampleProject } from './support/sample'

const PAIR = { from: 'orchard', to: 'university' }

function inMinutes(seconds) {
  const minutes = Math.round(seconds / 60)
  const parts = [`${Math.floor(minutes / 60)} h`, `${minutes % 60} min`]
  return parts.filter((part) => !part.startsWith('0 ')).join(' ')
}

test(
  'the day gives typical times, and a click on its chart moves the departure',
  { tag: '@long' },
  async ({ planner }) => {
    const { page } = planner
    const typical = onSample('typical', { ...PAIR, percentiles: '50,90' }, '--json').then(JSON.parse)
    await planner.openSample()
    await showTab(page, 'Day')
    await planner.enter('Percentiles', '90 50')
    const rows = (await typical).fares.map(({ cost, best, times, served }) => [
      `$${cost}`,
      ...[best, ...times].map(inMinutes),
      `${served} of 61`,
    ])
    expect(rows.length).toBeGreaterThan(2)
    await expect.poll(() => cellsOf(page.getByRole('table', { name: 'Typical time' }))).toEqual(rows)

    const chart = page.getByRole('slider', { name: 'Departure time' })
    const lines = page.getByRole('group', { name: 'Lines' })
    await chart.hover()
    await expect(chart).not.toHaveAttribute('aria-valuetext', /^08:00/)
    const depart = (await chart.getAttribute('aria-valuetext')).slice(0, 5)
    const earliest = queryPoints(sampleProject(), {
      ...PAIR,
      ...MORNING,
      depart,
      objective: 'earliest',
      limit: '1',
    })
    await expectAccessible('the day', chart)
    const ready = Number(await chart.getAttribute('aria-valuenow'))
    for (const { time, cost } of await earliest)
      await expect(lines).toContainText(`$${cost} ${inMinutes(time - ready)}`)

    await chart.click()
    const departure = page.getByRole('textbox', { name: 'Leave from' })
    await expect(departure).toHaveValue(depart)
    await expect(page.getByText(`exact over every minute from ${depart}`)).toBeVisible()
    await chart.press('ArrowRight')
    await chart.press('Enter')
    await expect(departure).not.toHaveValue(depart)
    await expect(chart).toHaveAttribute('aria-valuenow', String(ready + 60))
  },
)

test(
  'reach follows its sliders with no search, and opens the journeys to a stop',
  { tag: '@long' },
  async ({ planner, host }) => {
    const { page, map } = planner
    const asked = queryPoints(sampleProject(), { ...PAIR, ...MORNING, limit: '1' })
    const calls = watchCalls(page)
    await planner.openSample()
    await showTab(page, 'Reach')
    const totals = page.getByRole('table', { name: 'Within the budget' })
    const reached = async () => Number((await cellsOf(totals))[0][1])
    const tip = page.getByRole('tooltip')
    const points = await asked
    const described = ({ time, cost }) => `University${inMinutes(time)} for $${cost}`

    await expect(totals).toBeVisible()
    await map.hover(UNIVERSITY)
    await expect(tip).toHaveText(described(points[0]))
    await expect(page.getByRole('group', { name: 'Frontier' }).getByRole('listitem')).toHaveCount(
      points.length,
    )
    await expectAccessible('reach', totals)

    const all = await reached()
    const fare = page.getByRole('slider', { name: 'Fare budget' })
    await fare.press('Home')
    await expect(tip).toContainText('Over the budget')
    expect(await reached()).toBeLessThan(all)
    await fare.press('ArrowRight')
    await expect(fare).toHaveAttribute('aria-valuetext', `$${points.at(-1).cost}`)
    await expect(tip).toHaveText(described(points.at(-1)))

    await fare.press('End')
    await page.getByRole('radio', { name: 'Fare', exact: true }).check()
    await page.getByRole('slider', { name: 'Time budget' }).fill(String(points[2].time / 60 - 1))
    await map.hover(UNIVERSITY)
    await expect(tip).toHaveText(described(points[2]))
    const shade = page.getByRole('group', { name: 'Legend' }).getByRole('listitem').first().locator('span')
    const color = await shade.evaluate((swatch) => getComputedStyle(swatch).backgroundColor)
    await expect.poll(() => map.pixelsIn('over', color)).toBeGreaterThan(0)
    if (host === 'browser') expect(calls.filter((name) => name === 'reach.run')).toHaveLength(1)

    await map.click(AIRPORT)
    await expect(planner.place('Destination')).toHaveValue('Airport')
    await showTab(page, 'Reach')
    await page.getByRole('textbox', { name: 'Find a place' }).fill('university')
    await page.getByRole('grid').press('ArrowDown')
    await expect(tip).toHaveText(described(points[2]))
    await page.keyboard.press('Enter')
    await expect.poll(() => planner.readStaircase()).toEqual(points.map(spoken))

    await showTab(page, 'Reach')
    await planner.button('Pick on the map').click()
    await map.click(UNIVERSITY)
    await expect(page.getByRole('heading', { name: 'Reach from University' })).toBeVisible()
  },
)

test(
  'access and the matrix agree with the command line, and access is kept',
  { tag: '@long' },
  async ({ planner }) => {
    const { page } = planner
    await planner.openSample()
    await showTab(page, 'Access')
    const districts = await importDistricts(planner)
    const out = join(planner.folder, 'expected.csv')
    const written = onSample('matrix', { origins: districts, destinations: districts, out })
    await planner.enter('Time budget', '35')
    await planner.enter('Fare budget', '4')
    await planner.button(/^Run$/).click()

    await written
    const matrix = await readCsv(out)
    const isWithin = (from, to) =>
      matrix.some(
        (row) => row.from_id === from.id && row.to_id === to.id && +row.time <= 35 * 60 && +row.cost <= 4,
      )
    const jobs = DISTRICTS.map((from) =>
      DISTRICTS.reduce((sum, to) => sum + (isWithin(from, to) ? to.jobs : 0), 0),
    )
    expect(new Set(jobs).size).toBeGreaterThan(2)
    const rows = DISTRICTS.map(({ id, population }, at) => [
      id,
      String(population),
      jobs[at].toLocaleString('en-US'),
    ])
    const mean = DISTRICTS.reduce((sum, { population }, at) => sum + population * jobs[at], 0) / 2000

    async function expectResult() {
      const { page } = planner
      await page.getByRole('button', { name: 'Place', exact: true }).click()
      expect(await cellsOf(page.getByRole('grid'))).toEqual(rows.toSorted(([a], [b]) => a.localeCompare(b)))
      await expect(page.locator('dt + dd')).toHaveText([
        Math.round(mean).toLocaleString('en-US'),
        /\d/,
        '20%',
      ])
    }
    await expectResult()
    await planner.map.hover(UNIVERSITY)
    await expect(page.getByRole('tooltip')).toContainText(`Jobs within reach: ${rows[1][2]}`)
    await expectAccessible('access', page.getByRole('grid'))

    const saved = join(planner.folder, 'matrix.csv')
    await planner.host.saveAs(saved, () => planner.button('Save the matrix').click())
    await expect(page.getByText(`Wrote ${matrix.length} rows for 5 origins and 5 destinations`)).toBeVisible()
    expect(await readCsv(saved)).toEqual(matrix)

    await planner.enter('Time budget', '20')
    await expect(page.getByText('The inputs have changed')).toBeVisible()
    await planner.enter('Time budget', '35')
    await expect(page.getByText('The inputs have changed')).toBeHidden()

    await planner.quitAndReopen()
    await expectResult()
    await planner.page.getByRole('rowheader', { name: 'campus' }).click()
    await expect
      .poll(
        async () => (await cellsOf(planner.page.getByRole('table', { name: 'Within the budget' })))[2]?.[1],
      )
      .toBe(rows[1][2])
  },
)

test(
  'the map moves in on a set of places, which keep their names in the other tabs',
  { tag: '@long' },
  async ({ planner }) => {
    const { page, map } = planner
    const quad = { lat: 31.4925, lon: -44.456 }
    const file = await writeTable(planner.folder, 'campus.csv', [
      'id,lat,lon,jobs',
      `Quad,${quad.lat},${quad.lon},10`,
      'Library,31.496,-44.461,20',
    ])
    await planner.openSample()
    const { zoom } = await map.camera()
    await showTab(page, 'Reach')
    await planner.host.pick([file], () => planner.button(/^Import (more )?places/).click())
    await planner.closeSummary()
    await expect.poll(async () => (await map.camera()).zoom).toBeGreaterThan(zoom + 2)
    const close = await map.camera()
    await planner.button('Show the whole network').click()
    await expect.poll(async () => (await map.camera()).zoom).toBeLessThan(zoom + 1)
    await planner.button('Show all the places').click()
    await expect.poll(() => map.camera()).toEqual(close)

    await map.click(quad)
    await expect(planner.place('Destination')).toHaveValue('Quad')
    await expect(planner.timeline.getByRole('listitem').last()).toContainText('Quad')
    await planner.quitAndReopen()
    await expect(planner.place('Destination')).toHaveValue('Quad')
  },
)
