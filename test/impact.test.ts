import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { flatDesign } from '../src/core/fares/design/design'
import { lines } from '../src/import/testing/feeds'
import { fileWith, hasSharedFeeds, json, refusal, SHARED_FEEDS, succeeds, townZip } from './support/program'

const scenario = (name: string, ...changes: object[]) =>
  fileWith(`${name}.json`, JSON.stringify({ format: 'farefront-scenario', version: 1, name, changes }))
const scaled = (percent: number) => scenario(`By ${percent}`, { kind: 'scale-fares', percent })
const table = (...rows: string[]) => fileWith('trips.csv', lines(...rows))

describe('farefront impact', () => {
  it('prices rows by period and category, and on a pass where that is cheaper', async () => {
    const trips = table(
      'from,to,trips,category,journeys_a_week',
      'A,B,100,,4',
      'A,B,100,,',
      'A,B,40,senior,10',
      'A,B,40,senior,40',
    )
    const hours = [{ from: 7 * 3600, until: 8 * 3600 }]
    const design = {
      ...flatDesign('EUR', '2'),
      periods: [
        { name: 'Peak', days: [0, 1, 2, 3, 4, 5, 6], hours, fare: { kind: 'surcharge', amount: '0.50' } },
      ],
      categories: [{ name: 'Senior', fare: { kind: 'percent', percent: -50 } }],
      passes: [{ kind: 'pass', per: 'week', amount: '20' }],
    }
    const terms = ['--ridership', trips, '--depart=07:05', '--window=0', '--elasticity=0', '--workers=1']
    const impact = json(
      'impact',
      await townZip(),
      ...terms,
      '--against',
      scenario('Plan', { kind: 'fares', design }),
    )
    expect(impact.before.revenue).toBe(560)
    expect(impact.after.revenue).toBe(100 * 2.5 + 100 * 2 + 40 * 1.25 + 40 * 0.5)
    expect(impact.proposals[0].onPasses).toEqual({ trips: 140, revenue: 220 })
    expect(impact.assumptions.join()).toContain('that the table gives, or else 10')
    expect(impact.warnings.join()).toContain('Baseline: These fares have no rider category "senior"')
  })

  it('warns where riders who give time no value wait for an off-peak fare', async () => {
    const hours = [{ from: 7 * 3600, until: 7.5 * 3600 }]
    const peak = { name: 'Peak', days: [0, 1, 2, 3, 4], hours, fare: { kind: 'surcharge', amount: '0.50' } }
    const plan = scenario('Plan', { kind: 'fares', design: { ...flatDesign('EUR', '2'), periods: [peak] } })
    const terms = [
      '--ridership',
      table('from,to,trips', 'A,B,100'),
      '--depart=07:00',
      '--window=0',
      '--workers=1',
    ]
    const { warnings } = json('impact', await townZip(), ...terms, '--against', plan)
    expect(warnings).toContainEqual(expect.stringContaining('Plan: the average trip takes 400% longer'))
  })

  it('gives a stop the groups of the zone that it lies in, though the centre of another is nearer', async () => {
    const strip = (id: string, poor: number, west: number, east: number) => ({
      type: 'Feature',
      properties: { id, population: 100, poor },
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [west, 10.49],
            [east, 10.49],
            [east, 10.51],
            [west, 10.51],
            [west, 10.49],
          ],
        ],
      },
    })
    const features = [strip('wide', 80, 20.3, 20.501), strip('narrow', 10, 20.501, 20.503)]
    const zones = fileWith('zones.geojson', JSON.stringify({ type: 'FeatureCollection', features }))
    const trips = ['--ridership', table('from,to,sunday', 'A,B,100'), '--window=0', '--workers=1']
    const groups = ['--group-zones', zones, '--group=poor']
    const impact = json('impact', await townZip(), ...trips, ...groups, '--against', scaled(10))
    expect(impact.proposals[0].groups[0].members.before.trips).toBe(80)
    expect(impact.warnings.join()).toContain('The trips are those of a Sunday')
  })

  it('sets scenarios side by side, with the trips that are left out, lost or estimated', async () => {
    const trips = table(
      'from,to,trips,group,departure',
      'A,C,100,students,07:05',
      'A,B,50,,07:05',
      'A,C,10,,11:59',
      'C,A,20,,07:05',
      'A,A,5,,07:05',
    )
    const noBus = scenario('No bus', { kind: 'remove-route', route: 'R' })
    const terms = ['--ridership', trips, '--window=0', '--elasticity=0', '--workers=1']
    const impact = json('impact', await townZip(), ...terms, '--against', scaled(50), '--against', noBus)
    expect(impact).toMatchObject({
      before: { trips: 160, revenue: 350 },
      after: { trips: 160, revenue: 525 },
      leftOut: {
        trips: 25,
        reasons: [
          { reason: 'no-journey', trips: 20 },
          { reason: 'same-place', trips: 5 },
        ],
      },
      first: { estimated: { trips: 10, revenue: 50 } },
    })
    expect(impact.proposals[1]).toMatchObject({
      name: 'No bus',
      after: { trips: 110, revenue: 550 },
      lost: 50,
      fare: { more: { trips: 100, meanChange: 3 } },
      groups: [{ name: 'students', tests: { fare: { verdict: 'worse' }, served: { verdict: 'better' } } }],
    })
    expect(impact.warnings).toContainEqual(
      expect.stringMatching(/^Baseline; No bus: 10 trips, with €50.00 .* no rule prices/),
    )
  })

  it(
    'finds the fares that meet a revenue target, as a scenario of them would',
    { tags: 'long' },
    async () => {
      const town = [
        await townZip(),
        '--ridership',
        table('from,to,trips', 'A,C,100'),
        '--window=10',
        '--value-of-time=12',
      ]
      const { target, after } = json('impact', ...town, '--revenue-target=560').proposals[0]
      expect(after.revenue).toBeGreaterThanOrEqual(560)
      const [found, lower] = json(
        'impact',
        ...town,
        '--against',
        scaled(target.percent),
        '--against',
        scaled(target.short.percent),
      ).proposals
      expect(found.after).toEqual(after)
      expect(lower.after.revenue).toBe(target.short.revenue)
      expect(lower.after.revenue).toBeLessThan(560)
      expect(succeeds('impact', ...town, '--revenue-target=99999999')).toContain(
        'No percentage that was tried',
      )
    },
  )

  it('says so where nothing runs, and refuses what it cannot answer', { tags: 'long' }, async () => {
    const town = [await townZip(), '--ridership', table('from,to,trips', 'A,C,100')]
    const idle = json('impact', ...town, '--date=2031-01-01')
    expect(idle).toMatchObject({ before: { trips: 0 }, leftOut: { trips: 100 } })
    expect(idle.warnings[0]).toBe(idle.shortfalls[0].message)
    expect(refusal('impact', ...town, '--elasticity=-1')).toContain('--elasticity')
    expect(refusal('impact', ...town, '--group=poor')).toContain('--group-zones')
    expect(refusal('impact', town[0])).toContain('--ridership')
  })

  it.skipIf(!hasSharedFeeds)("gives BART's revenue, and that with fares 10% up", () => {
    const trips = [
      '--ridership',
      join(SHARED_FEEDS, '../ridership/bart-od-2018-06.csv'),
      '--trips=avg_weekday',
    ]
    const when = ['--date=2018-06-13', '--depart=08:00', '--max-duration=180', '--tickets=through']
    const totals = (count: number, revenue: number) => ({
      trips: expect.closeTo(count, 2),
      revenue: expect.closeTo(revenue, 2),
    })
    expect(
      json('impact', join(SHARED_FEEDS, 'bart.zip'), ...trips, ...when, '--against', scaled(10)),
    ).toMatchObject({
      before: totals(418_416, 1_973_474.38),
      after: totals(405_417.11, 2_104_226.1),
      leftOut: { trips: 1870.49 },
    })
  })
})
