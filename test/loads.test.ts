import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { lines } from '../src/import/testing/feeds'
import {
  fileWith,
  hasSharedFeeds,
  json,
  refusal,
  scratch,
  SHARED_FEEDS,
  succeeds,
  townZip,
} from './support/program'
import { readCsv, readJson } from './support/readers'

const TRIPS = lines('from,to,trips', 'A,C,100', 'A,B,50', 'B,C,6', 'C,A,20', 'A,A,5')
const NO_EXPRESS = JSON.stringify({
  format: 'farefront-scenario',
  version: 1,
  name: 'No express',
  changes: [{ kind: 'remove-route', route: 'X' }],
})

describe('farefront loads', () => {
  it('counts all pairs, loads the trips on two sides, and writes tables with names', async () => {
    const [out, pairs] = ['links.csv', 'pairs.csv'].map((name) => join(scratch(), name))
    const terms = ['--ridership', fileWith('trips.csv', TRIPS), '--value-of-time=10', '--workers=1']
    const files = ['--against', fileWith('no-express.json', NO_EXPRESS), '--out', out, '--pairs', pairs]
    const loads = json('loads', await townZip(), ...terms, ...files)
    // Three buses serve each of three pairs. The express saves 20 minutes for 3.00, which is worth it at 10 an hour.
    expect(loads.sides).toMatchObject([
      {
        totals: { pairs: 3, unserved: 3, journeys: '10', options: '4', oneOption: 2, hanging: 2 },
        trips: { carried: 156, boardings: 156, unserved: 20 },
      },
      { name: 'No express', totals: { journeys: '9', options: '3', oneOption: 3, hanging: 3 } },
    ])
    expect(loads.ridership.leftOut).toEqual([{ reason: 'same-place', trips: 5, rows: 1 }])
    expect(loads.warnings).toContainEqual(expect.stringMatching(/^20 trips have no journey.*Quay to Praça/))
    const links = readCsv(out).map((row) =>
      [
        row.route_name,
        row.from_name,
        row.to_id,
        row.before_load,
        row.change_load,
        row.before_share,
        row.change_journeys,
      ].join(),
    )
    expect(links.sort()).toEqual([
      '1,Mill,C,6,100,0.6,0',
      '1,Praça,B,50,100,0.6,0',
      'Express,Praça,C,100,-100,0.1,-1',
    ])
    const all = readCsv(pairs)
    expect(all).toHaveLength(12)
    expect(all.filter((row) => row.from_id === 'A' && row.to_name === 'Quay')).toMatchObject([
      { side: 'Baseline', journeys: '4', options: '2', points: '2', hangs_on: '' },
      { side: 'No express', journeys: '3', options: '1', points: '1', hangs_on_ids: 'R', hangs_on: '1' },
    ])
  })

  it('counts the pairs of places, and gives the command that makes its report again', async () => {
    const places = fileWith(
      'homes.csv',
      lines('id,lat,lon', 'west,10.5,20.501', 'east,10.5,20.502', 'quay,10.54,20.501'),
    )
    const out = join(scratch(), 'loads.json')
    succeeds('loads', await townZip(), '--places', places, '--out', out, '--workers=1')
    const { sides, stops, report } = readJson(out)
    // Two walks between the neighbours, and from each of them the express and the two buses that leave late enough.
    expect(sides[0].totals).toMatchObject({ pairs: 4, unserved: 2, journeys: '8', hanging: 0 })
    expect(stops.map(({ sides }) => sides[0].share)).toEqual([0.75, 0.5, 0.75])
    expect(report.command).toMatch(/^farefront loads town.zip --places homes.csv --date /)
  })

  it('reports on a table of the project whose trips are a fraction', { tags: 'long' }, async () => {
    const [project, out] = ['town.farefront', 'loads.html'].map((name) => join(scratch(), name))
    succeeds('import', project, await townZip(), fileWith('trips.csv', lines('from,to,trips', 'A,B,12.5')))
    succeeds('loads', project, '--ridership=trips', '--out', out, '--locale=en', '--workers=1')
    const page = readFileSync(out, 'utf8')
    for (const words of ['trips: 12.5', 'highest on Praça → Mill', 'Trips on board'])
      expect(page).toContain(words)
  })

  it('refuses what cannot be done before it searches, and leaves no file', { tags: 'long' }, async () => {
    const [town, folder] = [await townZip(), scratch()]
    const trips = ['--ridership', fileWith('trips.csv', TRIPS), '--pairs', join(folder, 'pairs.csv')]
    expect(refusal('loads', town, '--table=stops')).toContain('--table needs --out')
    expect(refusal('loads', town, '--value-of-time=5')).toContain('needs --ridership')
    expect(refusal('loads', town, ...trips, '--objective=earliest')).toContain('best departure')
    expect(refusal('loads', town, ...trips, '--rider-category=none')).toContain('categor')
    expect(readdirSync(folder)).toEqual([])
  })
})

const BART_TRIPS = join(SHARED_FEEDS, '../ridership/bart-od-2018-06.csv')

describe.skipIf(!hasSharedFeeds || !existsSync(BART_TRIPS))('the loads of BART', { tags: 'long' }, () => {
  it('have the journeys of its matrix, keep every rider, and do not depend on the workers', () => {
    const question = [
      join(SHARED_FEEDS, 'bart.zip'),
      '--date=2018-06-13',
      '--depart=08:00',
      '--max-duration=180',
      '--tickets=through',
    ]
    const [loads, again] = [1, 2].map((workers) =>
      json('loads', ...question, '--ridership', BART_TRIPS, '--trips=avg_weekday', `--workers=${workers}`),
    )
    expect(again).toEqual(loads)
    expect(loads.sides[0].trips.carried).toBeCloseTo(418_416, 0)

    const out = join(scratch(), 'matrix.csv')
    succeeds('matrix', ...question, '--origins=stops', '--destinations=stops', '--max-access=0', '--out', out)
    const counts = new Map<string, number>()
    for (const { from_id: from, to_id: to, count } of readCsv(out))
      if (from !== to) counts.set(`${from} ${to}`, (counts.get(`${from} ${to}`) ?? 0) + Number(count))
    expect(
      new Map(loads.pairs.map(({ from, to, sides }) => [`${from.id} ${to.id}`, Number(sides[0].journeys)])),
    ).toEqual(counts)

    for (const { stop, sides } of loads.stops) {
      const [inwards, outwards] = ['to', 'from'].map((end) =>
        loads.links.reduce((sum, link) => sum + (link[end].id === stop.id ? link.sides[0].load : 0), 0),
      )
      expect(inwards + sides[0].boardings - sides[0].alightings, stop.name).toBeCloseTo(outwards, 4)
    }
  })
})
