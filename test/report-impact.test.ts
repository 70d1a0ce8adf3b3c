import { describe, expect, it } from 'vitest'
import { flatDesign } from '../src/core/fares/design/design'
import { lines } from '../src/import/testing/feeds'
import { columnTitle, whomInWords } from '../src/shared/columnWords'
import { fileWith, succeeds, townProject } from './support/program'
import { readHtml, readJson, readWorkbook } from './support/readers'
import { reporter } from './support/reports'

const zone = (id, lat, population, low_income, median_income, jobs) => ({
  type: 'Feature',
  properties: { id, population, low_income, median_income, jobs },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
        [-1, -1],
      ].map(([x, y]) => [20.5 + x / 500, lat + y / 500]),
    ],
  },
})
const ZONES = [zone('centre', 10.5, 300, 150, 20_000, 10), zone('quay', 10.54, 100, 0, 60_000, 160)]
const SCENARIOS = {
  Dearer: [{ kind: 'scale-fares', percent: 50 }],
  Redesigned: [
    { kind: 'fares', design: flatDesign('EUR', '4') },
    { kind: 'scale-fares', percent: 25 },
  ],
  'No bus': [{ kind: 'remove-route', route: 'R' }],
  Closed: [{ kind: 'close-stop', stop: 'C' }],
}

async function town() {
  const project = await townProject()
  const zones = fileWith('zones.geojson', JSON.stringify({ type: 'FeatureCollection', features: ZONES }))
  succeeds('import', project, zones, fileWith('counts.csv', lines('from,to,trips', 'A,C,100', 'A,A,25')))
  const host = await reporter(project)
  for (const [name, changes] of Object.entries(SCENARIOS))
    await host.call('scenario.save', { scenario: { name, changes } })
  return host
}

const morning = { depart: 7 * 3600, window: 10 }
const impact = (scenarios, rest = {}) => ({
  kind: 'impact',
  ridership: { table: 'counts' },
  sides: [morning, ...scenarios.map((scenario) => ({ ...morning, scenario }))],
  elasticity: -0.5,
  ...rest,
})

describe('a report for a board', { tags: 'long' }, () => {
  it('says what is proposed, what it does, to whom, and what it rests on', async () => {
    const { make } = await town()
    const groups = { places: 'zones', population: 'population', columns: ['low_income'] }
    const page = readHtml(await make(impact(['Dearer'], { groups }), 'html'))
    // €2 becomes €3, so x = 0.2, and 100 trips become 100 × 0.9 ÷ 1.1. Riders who value their time may give up the dearer route.
    expect(page.findings).toBe(
      "Under “Dearer”, revenue rises by €45.45 (22.7%), and trips fall by 18 (18.2%). All of today's trips cost more (by €1.00 on average). The riders’ response is a model, not a measurement. With other assumptions, revenue can either rise or fall.",
    )
    expect(page.faults).toEqual([])
    expect(page.texts('li')).toContain('Dearer. Raise all fares by 50%.')
    expect(page.texts('li')).toContain(
      'Low income. Average fare +50.0% against +50.0% for everyone else, which is within the threshold.',
    )
    for (const words of [
      '25 trips are left out',
      'Today: €2.00 and',
      'Under “Dearer”: €3.00 and',
      'do not say that any law is met',
    ])
      expect(page.text).toContain(words)
    expect(page.command).toContain('--group low_income')
    const redesigned = readHtml(await make(impact(['Redesigned']), 'html'))
    expect(redesigned.text).toContain('Raise all fares by 25%. Together, that makes €5.00 a ride')

    const several = impact(['Closed', 'Dearer'], { target: { side: 2, revenue: 260 } })
    const { Totals } = await readWorkbook(await make(several, 'xlsx'))
    expect(
      Totals.slice(0, 3).map((row) => [row.Scenario, row.Trips, row.Revenue, row['Trips lost']]),
    ).toEqual([
      ['Baseline', 100, 200, 0],
      ['Closed', 0, 0, 100],
      ['Dearer', 81.82, 245.45, 0],
    ])
    const { text } = readHtml(await make(several, 'html'))
    expect(text).toContain('Under “Closed” there is no journey.')
    expect(text).toContain(`Under “${Totals[3].Scenario}”: €${Totals[3]['Mean fare'].toFixed(2)} and`)

    expect(readHtml(await make(impact(['No bus']), 'html')).text).toMatch(
      /“No bus” changes the service: −[\d,]+ \(−[\d.]+%\) in vehicle-hours a year\. Revenue is before any cost/,
    )

    const estimate = { places: 'zones', population: 'population', jobs: 'jobs', tripRate: 1, halfDistance: 5 }
    const estimated = impact([], { ridership: { estimate } })
    expect(readHtml(await make(estimated, 'html')).findings).toContain(
      'The trips are an estimate, not a count',
    )
    const { features } = readJson(await make(estimated, 'geojson'))
    expect(features.map(({ geometry }) => geometry.type)).toEqual(['Polygon', 'Polygon'])
  })

  it('gives access by group and by income, and counts no median', async () => {
    const { make } = await town()
    const sides = [morning, { ...morning, scenario: 'Closed' }]
    const access = { kind: 'accessibility', origins: 'zones', destinations: 'zones', maxTime: 45, sides }
    const sheets = await readWorkbook(await make({ ...access, groups: ['low_income'] }, 'xlsx'))
    // The centre loses the quay's 160 jobs, and the quay keeps its own.
    expect(
      sheets.Equity.map((row) => [
        row.People,
        row['Mean within reach before'],
        row['Mean within reach after'],
      ]),
    ).toEqual([
      [150, 170, 10],
      [250, 166, 70],
    ])
    expect(sheets.Equity[0].Finding).toBe('Worse off')
    expect(sheets['Income deciles'].map((row) => row['Mean within reach after'])).toEqual([
      10, 10, 10, 10, 10, 10, 10, 85, 160, 160,
    ])
    expect(Object.keys(sheets.Places[0]).join()).not.toMatch(/median/)
    await expect(make({ ...access, opportunity: 'median_income' }, 'html')).rejects.toThrow()
  })
})

it.each([
  ['low_income', 'Low income', 'the low income group'],
  ['ZeroCarHouseholds', 'Zero car households', 'the zero car households'],
  ['POP_2020', 'Pop 2020', 'the population (pop 2020)'],
  ['GP_surgeries', 'GP surgeries', 'the GP surgeries'],
  ['jobs', 'Jobs', 'the jobs'],
])('the column %s reads as words', (column, title, whom) => {
  expect([columnTitle(column), whomInWords(column)]).toEqual([title, whom])
})
