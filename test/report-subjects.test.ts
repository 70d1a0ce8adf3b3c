import { describe, expect, it } from 'vitest'
import { lines } from '../src/import/testing/feeds'
import { fileWith, succeeds, townProject } from './support/program'
import { readCsv, readHtml, readJson, readSvg, readWorkbook, secondsOf } from './support/readers'
import { reporter } from './support/reports'

const DISTRICTS = lines(
  'id,lat,lon,population,jobs',
  'centre,10.5,20.5,300,10',
  'mill,10.51,20.5,100,30',
  'quay,10.54,20.5,100,160',
  'isle,11,21,500,0',
)
const FLAT = {
  currency: 'EUR',
  routes: null,
  zones: { kind: 'feed' },
  price: { kind: 'flat', amount: '1.50' },
  byMode: [],
  byRoute: [],
  transfer: { discount: { kind: 'none' }, minutes: null, maxTransfers: null },
  cap: null,
}
const SCENARIOS = {
  'No express': [{ kind: 'remove-route', route: 'X' }],
  Closed: [{ kind: 'close-stop', stop: 'C' }],
  Flat: [{ kind: 'fares', design: FLAT }],
}

async function town(changes = {}) {
  const project = await townProject(changes)
  succeeds('import', project, fileWith('districts.csv', DISTRICTS))
  const host = await reporter(project)
  for (const [name, changes] of Object.entries(SCENARIOS))
    await host.call('scenario.save', { scenario: { name, changes } })
  return { ...host, findings: async (subject) => readJson(await host.make(subject, 'json')).report.findings }
}

const ends = { from: 'A', to: 'C' }
const comparison = (scenario, rest = {}) => ({
  kind: 'comparison',
  settings: {},
  before: {},
  after: { scenario },
  pairs: [],
  ends,
  ...rest,
})

describe('a report', () => {
  it('compares two scenarios, for one pair and for many', async () => {
    const { make, call, findings } = await town()
    const pairs = [ends, { from: 'A', to: 'B' }, { from: 'C', to: 'A' }, { from: 'A', to: 'nowhere' }]
    const subject = comparison('No express', { pairs })

    const page = readHtml(await make(subject, 'html'))
    expect(page.findings).toContain(
      'With “No express” in place of “Baseline”, of the 4 pairs of places compared, 1 is unchanged, 1 is worse off, 1 is without a journey either way and 1 is left out for a fault in a place. ' +
        'On average over the 2 pairs with a journey on both sides, the fastest time is 10 min longer, and the cheapest fare is the same.',
    )
    expect(page.texts('p')).toContainEqual(
      expect.stringContaining(
        'With “No express” in place of “Baseline”, riders from Praça to Quay are worse off: some earlier choice is lost, and no new one beats the old on time and fare. ' +
          'The fastest journey takes 30 min instead of 10 min, and the cheapest journey still costs €2.00.',
      ),
    )
    expect(page.tables[1]).toEqual([
      ['Gone', '10 min', '€5.00', 'Express', '1', '–'],
      ['Kept', '30 min', '€2.00', '1', '3', '3'],
    ])
    expect(page.tables[0][0]).toEqual(['Praça to Quay', '10 min → 30 min', '€2.00', 'Worse'])
    expect(page.values).toContain('Remove route Express.')

    const written = readJson(await make(subject, 'json'))
    expect(written.before).toMatchObject(await call('query.run', ends))
    expect(written.after).toMatchObject(await call('query.run', { ...ends, scenario: 'No express' }))
    expect(written.pairs.map((pair) => pair.moved?.verdict)).toEqual(['worse', 'same', 'same', undefined])
    const sheets = await readWorkbook(await make(subject, 'xlsx'))
    expect(sheets.Frontier.map((row) => [row.Side, secondsOf(row['Travel time']), row.Fare])).toEqual([
      ['Baseline', 600, 5],
      ['Baseline', 1800, 2],
      ['No express', 1800, 2],
    ])
    expect(sheets.Pairs.map((row) => row.Outcome)).toEqual(['worse', 'same', 'unserved', 'failed'])
    expect(readCsv(await make(subject, 'csv'))[0]).toMatchObject({
      before_time_seconds: '600',
      after_time_seconds: '1800',
      after_count: '3',
    })
    expect(
      readJson(await make(subject, 'geojson')).features.map(
        ({ properties }) => properties.side ?? properties.outcome,
      ),
    ).toEqual([
      ...Array(4).fill('Baseline'),
      ...Array(3).fill('No express'),
      'worse',
      'same',
      'unserved',
      'failed',
    ])
    expect(readSvg(await make(subject, 'svg')).texts).toEqual(
      expect.arrayContaining(['Baseline', 'No express', 'Express']),
    )

    expect((await findings(comparison('Closed')))[0]).toContain(
      'there is no longer any journey from Praça to Quay',
    )
    expect((await findings(comparison('Flat')))[1]).toBe(
      'The fastest journey still takes 10 min, and the cheapest journey costs €1.50 instead of €2.00.',
    )
    expect((await findings(comparison('Flat', { ends: undefined, pairs: pairs.slice(0, 2) })))[0]).toBe(
      'With “Flat” in place of “Baseline”, all 2 pairs of places compared are better off.',
    )
  })

  it('does not set fares against boardings', async () => {
    const { make, findings } = await town({ 'fare_attributes.txt': undefined, 'fare_rules.txt': undefined })
    const page = readHtml(await make(comparison('Flat'), 'html'))
    expect(page.findings).toMatch(
      /only their times can be compared\..*costs €1\.50 where before it came to 1 boarding\./,
    )
    expect(page.texts('figcaption').filter((caption) => caption.startsWith('Each point'))).toHaveLength(2)
    const reach = {
      kind: 'reach',
      from: 'A',
      places: null,
      sides: [{}, { scenario: 'Flat' }],
      measure: 'fare',
    }
    expect((await findings(reach)).at(-1)).toContain('only times are compared')
  })

  it('maps reach, alone and as a difference', async () => {
    const { make, call, findings } = await town()
    const subject = {
      kind: 'reach',
      from: 'A',
      places: 'districts',
      sides: [{}],
      measure: 'time',
      maxTime: 20,
    }
    const { frontiers } = await call('reach.run', { from: 'A', places: 'districts', settings: {} })
    const times = frontiers.map((points) => points[0]?.time ?? null)
    expect(times).toEqual([0, 600, 600, null])

    const { features } = readJson(await make(subject, 'geojson', { limit: 1 }))
    expect(features.map(({ properties }) => properties.time_seconds)).toEqual(times)
    expect(features[2]).toMatchObject({
      geometry: { type: 'Point', coordinates: [20.5, 10.54] },
      properties: { id: 'quay', fare: 5, jobs: 160 },
    })
    const sheets = await readWorkbook(await make(subject, 'xlsx'))
    expect(sheets.Frontier.map((row) => [secondsOf(row['Travel time']), row.Fare])).toEqual(
      frontiers.flat().map(({ time, cost }) => [time, Number(cost)]),
    )
    const page = readHtml(await make(subject, 'html', { limit: 2 }))
    expect(page.findings).toBe(
      'From Praça, 3 of 4 places (75%) can be reached within 20 min. That takes in 50% of the population (500) and 100% of the jobs (200). At least half of those places are reached within 10 min.',
    )
    expect(page.text).toContain('The first 2 of 3.')
    expect((await findings({ ...subject, maxFare: '2.00' }))[0]).toContain(
      '2 of 4 places (50%) can be reached within 20 min and for at most €2.00',
    )

    const difference = { ...subject, sides: [{}, { scenario: 'No express' }] }
    expect(await findings(difference)).toEqual([
      'With “No express” in place of “Baseline”, 2 of 4 places can be reached from Praça within 20 min, against 3 before.',
      'Of the 2 places within reach either way, a rider gets to 2 as before.',
      '1 place falls out of reach.',
    ])
    expect(readCsv(await make(difference, 'csv')).map((row) => row.class)).toEqual([
      'No change',
      'No change',
      'No longer reachable',
      'Out of reach in both',
    ])
    expect(readSvg(await make(difference, 'svg')).texts).toEqual(
      expect.arrayContaining(['Change in travel time', 'No longer reachable']),
    )
  })

  it('gives access, alone and between scenarios, from the result that the project keeps', async () => {
    const { make, call, findings, send } = await town()
    const asked = { origins: 'districts', destinations: 'districts', maxTime: 15 }
    const subject = { kind: 'accessibility', ...asked, sides: [{}] }
    const rows = readCsv(await make(subject, 'csv'))
    const { reached } = await call('accessibility.saved', { ...asked, settings: {} })
    expect(rows.map((row) => Number(row.jobs))).toEqual(reached[1].values)
    expect(reached[1].values).toEqual([200, 30, 160, 0])

    // (300 × 200 + 100 × 30 + 100 × 160) / 1000, and without the express the centre reaches 40.
    expect(await findings(subject)).toEqual([
      'A rider can reach 79 jobs within 15 min (on average, weighted by population), which is 40% of the 200 in all.',
      'The median over the population is 0.',
      'None at all can be reached by 50% of the population.',
    ])
    expect((await findings({ ...subject, weight: null }))[0]).toContain(
      '97.5 jobs within 15 min (on average over the origins)',
    )
    const between = { ...subject, sides: [{}, { scenario: 'No express' }] }
    const page = readHtml(await make(between, 'html'))
    expect(page.findings).toContain(
      'can reach 31 jobs within 15 min (on average, weighted by population), against 79 before, a fall of 61%',
    )
    expect(page.findings).toContain(
      'Access falls for 30% of the population (by 160 on average) and stays the same for the rest.',
    )
    expect(page.tables).toEqual([[['centre', '300', '200', '40', '−160']]])
    expect(readJson(await make(between, 'geojson')).features[0].properties).toMatchObject({
      before_jobs: 200,
      after_jobs: 40,
      change_jobs: -160,
      weight: 300,
    })
    expect(
      (await readWorkbook(await make(between, 'xlsx'))).Places.map((row) => row['Change in jobs']),
    ).toEqual([-160, 0, 0, 0])
    const { failure } = await send('report.export', {
      subject: { ...subject, opportunity: 'shops' },
      format: 'csv',
      limit: 1,
    })
    expect(failure.message).toBe(
      'The destinations have no column "shops". They have: population, jobs, places.',
    )
  })
})
