import { describe, expect, test } from 'vitest'
import { metresAlong } from '../../core/analysis/scenario/lines'
import { tripRowsOf } from '../../core/analysis/scenario/trip-rows'
import { weekdayOf } from '../../core/days'
import { OWN_FARES } from '../../core/fares/setup'
import { pack } from '../../core/packing'
import { UNWATCHED } from '../../core/task'
import { Dice, sampled, seeds } from '../../core/testing/dice'
import { DATE, fare, grid, transfer } from '../../core/testing/feeds'
import { randomCase } from '../../core/testing/random-feeds'
import { runsOn } from '../../core/transit/calendar'
import { formatServiceTime } from '../../shared/format'
import { asPeriods, periodsFault, WEEKDAYS } from '../../shared/periods'
import { changeSchema } from '../../shared/scenario'
import { applied, type World, withScenario } from '../scenarios'
import { Workspace } from '../workspace'
import { linesIn } from './drawn'
import { previewOf } from './preview'

const HOUR = 3600
/** The stops lie 0.1 degrees apart, which is 10,950.6 m. */
const TIMETABLE = `
      A/x  B/x  C/y  D/y
  bus 7:00 7:10 7:20 7:30
  bus 8:30 8:20 8:10 8:00
  bus -    -    9:00 9:10`
const town = (rest = {}): World => ({ feeds: [grid(TIMETABLE, rest)], setup: OWN_FARES })
const changed = (world: World, ...changes) =>
  withScenario(world, { name: 'Plan', changes: changes.map((change) => changeSchema.parse(change)) })

function runsOf({ feeds: [feed] }: World, day = DATE) {
  return tripRowsOf(feed)
    .filter(({ service }) => runsOn(feed.services[service], day))
    .flatMap(({ pattern, departures, headways }) => {
      const { route, stops } = feed.patterns[pattern]
      const starts = headways.flatMap(({ start, end, headway }) =>
        Array.from({ length: Math.ceil((end - start) / headway) }, (_, run) => start + run * headway),
      )
      return (headways.length > 0 ? starts : [departures[0]]).map((start) => {
        const calls = stops.map(
          (stop, call) =>
            `${feed.stops[stop].id} ${formatServiceTime(start + departures[call] - departures[0])}`,
        )
        return { route, start, text: calls.join(', ') }
      })
    })
}
const timetableOf = (world: World, day = DATE) => runsOf(world, day).map(({ text }) => text)

const NORTH = { id: 'n', name: 'North', lat: 10.05, lon: 0.19 }
const EAST = { id: 'e', name: 'East', lat: 10, lon: 0.4 }
const DRAWN = { route: 'bus', speed: null, dwell: 60, bothWays: true }
const RAPID = {
  kind: 'add-route',
  name: 'R',
  mode: 'bus',
  color: '#123456',
  stops: ['A', '+n'],
  newStops: [NORTH],
  hops: [
    {
      line: [
        [0, 10],
        [0, 10.05],
        [0.19, 10.05],
      ],
      back: [
        [0.19, 10.05],
        [0, 10],
      ],
    },
  ],
  speed: 60,
  dwell: 0,
  bothWays: true,
  pricedLike: 'bus',
  from: 7 * HOUR,
  until: 7 * HOUR + 1,
  headway: 600,
}

describe('a drawn route', () => {
  test('takes its times and its shape from its line, in each direction', () => {
    const world = changed(town(), RAPID)
    // 5,560 m north and 20,803 m east, and 21,535 m back.
    const [feed] = world.feeds
    expect(
      tripRowsOf(feed)
        .slice(3)
        .map(({ arrivals }) => arrivals[1]),
    ).toEqual([1582, 1292])
    expect(metresAlong(linesIn(feed)(feed.patterns[3]).flat())).toBeCloseTo(26_363, -1)
  })

  test('has a service for each set of days', () => {
    const more = [{ from: 9 * HOUR, until: 10 * HOUR, headway: 1800, days: ['sun'] }]
    const world = changed(town(), { ...RAPID, bothWays: false, days: ['wed'], more })
    const starts = (day) =>
      runsOf(world, day).flatMap(({ route, start }) => (route === 1 ? [start / HOUR] : []))
    expect([DATE, DATE + 1, DATE + 4].map(starts)).toEqual([[7], [], [9, 9.5]])
  })

  test('gives a new stop the zone of the nearest stop or of the one named, and keeps pathways apart from it', () => {
    const world = town({ pathways: [{ from: 0, to: 4, seconds: 5, metres: 0 }] })
    const [feed] = changed(world, RAPID, { kind: 'add-stop', ...EAST, zoneLike: 'A' }).feeds
    expect(feed.stops.slice(4).map(({ zone }) => zone)).toEqual(['y', 'x'])
    expect(feed.pathways).toMatchObject([{ from: 0, to: 6 }])
  })

  test('is priced by zone, and its stop can be asked for in a scenario that lacks it', () => {
    const faresV1 = [fare('3', { zonePairs: [['x', 'y']] }), fare('9', { zonePairs: [['y', 'x']] })]
    const sources = [{ name: 'test', kind: 'gtfs', compiled: pack(town({ faresV1 }).feeds[0]) }]
    const scenarios = [
      { name: 'Baseline', changes: [] },
      { name: 'Plan', changes: [RAPID] },
    ]
    const workspace = new Workspace({ sources, scenarios } as never)
    const ask = (scenario) =>
      workspace.solve({ from: 'A', to: 'North', date: '2026-03-04', depart: 7 * HOUR, scenario }, UNWATCHED)
        .answer
    expect(ask('Plan').points).toMatchObject([{ time: 1582, cost: '3.00' }])
    expect(ask('Baseline')).toMatchObject({ points: [], to: { name: 'North', lat: 10.05 } })
  })
})

describe('a route’s course', () => {
  test.each([
    [
      { kind: 'extend-route', ...DRAWN, stops: ['D', '+e'], newStops: [EAST] },
      [
        'A 07:00, B 07:10, C 07:20, D 07:31, +e 07:41',
        '+e 07:49, D 08:00, C 08:10, B 08:20, A 08:30',
        'C 09:00, D 09:11, +e 09:21',
      ],
    ],
    [
      { kind: 'reroute', ...DRAWN, stops: ['B', '+e', 'C'], newStops: [EAST] },
      [
        'A 07:00, B 07:10, +e 07:41, C 08:01, D 08:11',
        'D 08:00, C 08:10, +e 08:31, B 09:01, A 09:11',
        'C 09:00, D 09:10',
      ],
    ],
    [
      { kind: 'reroute', ...DRAWN, stops: ['A', 'C'], speed: 131.407, bothWays: false },
      ['A 07:00, C 07:10, D 07:20', 'D 08:00, C 08:10, B 08:20, A 08:30', 'C 09:00, D 09:10'],
    ],
    [{ kind: 'shorten-route', route: 'bus', at: 'B', end: 'D' }, ['A 07:00, B 07:10', 'B 08:20, A 08:30']],
    [
      { kind: 'shorten-route', route: 'bus', at: 'B', end: 'A' },
      ['B 07:10, C 07:20, D 07:30', 'D 08:00, C 08:10, B 08:20', 'C 09:00, D 09:10'],
    ],
    [
      { kind: 'skip-stops', route: 'bus', stops: ['C'], saves: 60 },
      ['A 07:00, B 07:10, D 07:29', 'D 08:00, B 08:19, A 08:29'],
    ],
  ])('follows change %#', (change, timetable) => {
    expect(timetableOf(changed(town(), change))).toEqual(timetable)
  })

  test('is not changed in one direction alone, where both are asked for', () => {
    const world = {
      feeds: [grid('A B C D E\nbus 7:00 7:10 - 7:20 7:30\nbus 8:30 - 8:20 8:10 -')],
      setup: OWN_FARES,
    }
    expect(() => changed(world, { kind: 'shorten-route', route: 'bus', at: 'B', end: 'A' })).toThrow(
      /Some trips serve A/,
    )
    expect(() => changed(world, { kind: 'reroute', ...DRAWN, stops: ['B', 'E'] })).toThrow(/one way only/)
    expect(() => changed(world, { kind: 'extend-route', ...DRAWN, stops: ['E', 'C'] })).toThrow(
      /one way only/,
    )
  })

  test('ends a seated link at an end that moves', () => {
    const world = town({ transfers: [transfer({ type: 4, fromTrip: 0, toTrip: 1 })] })
    const [feed] = changed(world, { kind: 'shorten-route', route: 'bus', at: 'C', end: 'D' }).feeds
    expect(feed.transfers).toEqual([])
    expect(feed.cautions[0].text).toMatch(/stayed seated/)
  })

  test('is previewed by its trips and stops', () => {
    const change = changeSchema.parse({ kind: 'shorten-route', route: 'bus', at: 'B', end: 'D' })
    expect(previewOf(town(), [{ name: 'Plan', changes: [] }], 0, change).service).toEqual([
      'It changes 2 of the route’s 3 trips, by −20 min from end to end.',
      'It drops 1 trip.',
      'The route leaves 2 stops, and at 2 no other route of its feed calls.',
    ])
  })

  test.each([
    [{ ...RAPID, stops: ['A'], hops: [] }, /at least two stops/],
    [{ ...RAPID, stops: ['B', '+n'] }, /passes 10951 m from its stop B/],
    [{ ...RAPID, more: [{ from: 0, until: 8 * HOUR, headway: 60 }] }, /overlap on Monday/],
    [{ kind: 'extend-route', ...DRAWN, stops: ['B', '+e'], newStops: [EAST] }, /starts or ends at B/],
    [{ kind: 'extend-route', ...DRAWN, speed: 1, stops: ['D', '+e'], newStops: [EAST] }, /before 00:00/],
    [{ kind: 'reroute', ...DRAWN, stops: ['B', '+e'], newStops: [EAST] }, /calls at B and later at East/],
    [{ kind: 'skip-stops', route: 'bus', stops: ['A', 'B', 'C'], saves: 0 }, /two stops left/],
    [{ kind: 'move-stop', stop: 'A', lat: 10.01, lon: 0 }, /would move 1112 m/],
  ])('refuses change %#', (change, message) => {
    expect(() => changed(town(), change)).toThrow(message)
  })

  test('stays a sound feed under any changes, and leaves other routes and the old feed alone', () => {
    let made = 0
    for (const seed of seeds(sampled(1500))) {
      const dice = new Dice(seed)
      const world = { feeds: randomCase(dice).feeds.slice(0, 1), setup: OWN_FARES }
      const [feed] = world.feeds
      if (feed.patterns.length === 0) continue
      const copy = structuredClone(feed)
      const { route, stops } = dice.pick(feed.patterns)
      const stop = () => feed.stops[dice.pick(stops)].id
      const changes = dice.list(1, 3, (index) => {
        const own = { route: feed.routes[route].id }
        const newStops = [{ id: `s${index}`, name: 'New', lat: 0, lon: 0, ...feed.stops[stops[0]].position }]
        const drawn = {
          ...own,
          newStops,
          speed: dice.pick([null, 20]),
          dwell: dice.pick([0, 30]),
          bothWays: dice.chance(0.5),
        }
        return changeSchema.parse(
          dice.pick([
            { kind: 'reroute', ...drawn, stops: [stop(), `+s${index}`, stop()] },
            { kind: 'extend-route', ...drawn, stops: [stop(), `+s${index}`] },
            { kind: 'shorten-route', ...own, at: stop(), end: stop() },
            { kind: 'skip-stops', ...own, stops: [stop()], saves: dice.pick([0, 30, 3600]) },
          ]),
        )
      })
      const after = applied(world, changes, () => {})
      made += Number(after !== world)
      for (const { arrivals, departures, pattern } of tripRowsOf(after.feeds[0])) {
        const times = [...arrivals].flatMap((arrival, call) => [arrival, departures[call]])
        expect([0, ...times], `seed ${seed}`).toEqual([0, ...times].sort((a, b) => a - b))
        expect(after.feeds[0].patterns[pattern].stops.length).toBeGreaterThan(1)
      }
      const others = (side) => runsOf(side).filter((run) => run.route !== route)
      expect(others(after)).toEqual(others(world))
      expect(feed).toEqual(copy)
    }
    expect(made).toBeGreaterThan(sampled(1500) / 3)
  })
})

describe('periods', () => {
  test('meet across midnight, on the next day alone', () => {
    const night = { from: 22 * HOUR, until: 26 * HOUR, headway: 600, days: ['sun' as const] }
    const early = (day) => ({ from: HOUR, until: 5 * HOUR, headway: 600, days: [day] })
    expect(periodsFault([night, early('mon')])).toBe('Periods 1 and 2 overlap on Sunday from 25:00 to 26:00.')
    expect(periodsFault([night, early('sun')])).toBeNull()
  })

  test('of a headway give each day just the starts that they name, and keep all other runs', () => {
    for (const seed of seeds(sampled(300))) {
      const dice = new Dice(seed)
      const frequencies = dice.some([
        { trip: 0, start: 6 * HOUR, end: 11 * HOUR, headway: 1100, exact: true },
      ])
      const world = {
        feeds: [grid('A B\nbus 7:00 7:10\nbus 8:30 8:45\nbus 9:00 9:10', { frequencies })],
        setup: OWN_FARES,
      }
      const periods = dice.list(1, 3, () => {
        const from = dice.between(12, 20) * 1800
        return {
          from,
          until: from + dice.between(1, 4) * 1800,
          headway: dice.pick([600, 1500]),
          days: dice.some(WEEKDAYS),
        }
      })
      if (periodsFault(periods)) continue
      const after = changed(world, { kind: 'headway', route: 'bus', ...asPeriods(periods) })
      for (let day = DATE; day < DATE + 7; day++) {
        const holding = periods.filter(({ days }) => days.includes(WEEKDAYS[weekdayOf(day)]))
        const expected = runsOf(world, day)
          .map(({ start }) => start)
          .filter((start) => !holding.some(({ from, until }) => start >= from && start < until))
        for (const { from, until, headway } of holding)
          for (let time = from; time < until; time += headway) expected.push(time)
        expect(
          runsOf(after, day)
            .map(({ start }) => start)
            .sort(),
          `seed ${seed}`,
        ).toEqual(expected.sort())
      }
    }
  })
})
