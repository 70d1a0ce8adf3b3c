import { describe, expect, it } from 'vitest'
import { parseIsoDay } from '../days'
import { Cancelled } from '../errors'
import { pricingOf } from '../fares/pricing'
import { fare, grid, SETTINGS, transfer } from '../testing/feeds'
import { legsOf } from './legs'
import { type NamedFeed, networkOf } from './network'
import { Router, type RoutingSettings } from './router'
import { walkSeconds } from './walking'

/** From the first stop to the last, a line for each point: minutes, fare, count and the first journey's routes. */
function frontier(feeds: NamedFeed | NamedFeed[], settings: Partial<RoutingSettings> = {}) {
  const network = networkOf([feeds].flat())
  const { points, timetable } = new Router(network).route(
    0,
    network.stops.length - 1,
    { ...SETTINGS, ...settings },
    pricingOf(network).model,
  )
  return points.map(({ time, fare, journeys }) => {
    const [steps] = journeys.list()
    const routes = legsOf(network, timetable, steps).map(
      (leg) => `${leg.seated ? '=' : ' '}${network.routes[leg.run.route].id}`,
    )
    return `${time / 60} min, ${fare} x${journeys.count}:${routes.join('')}`
  })
}

describe('routing', () => {
  it('keeps the slow cheap journey beside the quick dear one', () => {
    const timetable = `
              A     B
      bus     7:00  7:40
      bus     7:30  8:10
      express 7:10  7:20`
    const faresV1 = [fare('2', { routes: [0] }), fare('6', { routes: [1] })]
    expect(frontier(grid(timetable, { faresV1 }))).toEqual(['10 min, 600 x1: express', '40 min, 200 x2: bus'])
  })

  it('counts a detour on a free transfer only when all ties count', () => {
    const feed = grid(
      `     A     B     C
      slow  7:00  7:05  7:30
      quick -     7:20  7:30`,
      { faresV1: [fare('2', { transfers: null })] },
    )
    expect(frontier(feed)).toEqual(['30 min, 200 x1: slow'])
    expect(frontier(feed, { ties: 'all' })).toEqual(['30 min, 200 x2: slow'])
  })

  it('counts a rider who reaches the change later at the same fare', () => {
    const feed = grid(`
         A     B     C
      r1 7:00  7:05  -
      r2 7:00  7:15  -
      r3 -     7:20  7:30`)
    expect(frontier(feed)).toEqual(['30 min, 2 x2: r1 r3'])
  })

  it('keeps a dearer start whose ticket covers the next ride', () => {
    const timetable = `
           A     B     C
      bus  7:00  7:10  -
      tram 7:00  7:12  -
      rail -     7:20  7:30`
    const faresV1 = [fare('1', { routes: [0] }), fare('3', { routes: [1, 2], transfers: 1 })]
    expect(frontier(grid(timetable, { faresV1 }))).toEqual(['30 min, 300 x1: tram rail'])
  })

  it('finds that riding further can lower the fare', () => {
    const timetable = `
         A/a   B/b   C/c
      r1 7:00  7:10  -
      r2 -     7:20  7:30`
    const faresV1 = [
      fare('5', { zonePairs: [['a', 'b']] }),
      fare('2', { zonePairs: [['a', 'c']], transfers: 1 }),
    ]
    expect(frontier(grid(timetable, { faresV1 }))).toEqual(['30 min, 200 x1: r1 r2'])
  })

  it('lets a transfer run out', () => {
    const timetable = `
         A     B     C
      r1 7:00  7:10  -
      r2 -     7:30  7:40`
    const lasting = (transferDuration: number) =>
      grid(timetable, { faresV1: [fare('2', { transfers: 1, transferDuration })] })
    expect(frontier(lasting(1800))).toEqual(['40 min, 200 x1: r1 r2'])
    expect(frontier(lasting(1799))).toEqual(['40 min, 400 x1: r1 r2'])
  })

  it('makes one ride of two runs where the rider stays seated', () => {
    const timetable = `
         A     B     C
      r1 7:00  7:10  -
      r2 -     7:10  7:20`
    expect(frontier(grid(timetable))).toEqual([])
    const seated = grid(timetable, { transfers: [transfer({ type: 4, fromTrip: 0, toTrip: 1 })] })
    expect(frontier(seated, { maxRides: 1 })).toEqual(['20 min, 1 x1: r1=r2'])
  })

  it('boards a run that calls at a station itself', () => {
    const feed = grid('A B C\n r 7:00 - 7:10')
    feed.stops[0].isStation = true
    feed.stops[1].station = 0
    expect(frontier(feed)).toEqual(['10 min, 1 x1: r'])
  })

  it('counts beyond 2^53 without listing', () => {
    const stages = 40
    const header = Array.from({ length: stages + 1 }, (_, stop) => `s${stop}`)
    const rows = header.slice(1).flatMap((_, stage) => {
      const row = header.map((_, stop) =>
        stop === stage || stop === stage + 1 ? `7:${stage * 2 + stop - stage}` : '-',
      )
      return ['a', 'b', 'c'].map((route) => `${route} ${row.join(' ')}`)
    })
    const [point] = frontier(grid([header.join(' '), ...rows].join('\n')), { maxRides: stages })
    expect(point).toContain(`79 min, 40 x${3n ** 40n}:`)
  })
})

describe('time', () => {
  const night = (timeZone: string) => grid('A B\n owl 27:30 27:50', { timeZone })
  const arrival = (feeds: NamedFeed[], date: string) =>
    frontier(feeds, { date: parseIsoDay(date) ?? 0, depart: 0, objective: 'earliest', maxDuration: 6 * 3600 })

  it('sees the day before, across a change of the clocks', () => {
    expect(arrival([night('America/New_York')], '2026-03-04')).toEqual(['230 min, 1 x1: owl'])
    expect(arrival([night('America/New_York')], '2026-03-08')).toEqual(['290 min, 1 x1: owl'])
    expect(arrival([night('America/New_York')], '2026-11-01')).toEqual(['170 min, 1 x1: owl'])
  })

  it("counts another feed's times in the first feed's zone", () => {
    const east = grid('A B\n r 12:00 12:10', { timeZone: 'America/New_York' })
    const west = grid('A B\n west 2:00 2:30', { name: 'west', timeZone: 'America/Chicago' })
    expect(arrival([east, west], '2026-03-04')).toEqual(['210 min, 1 x1: west'])
  })

  it('walks a metre a second at 4.5 km/h', () => {
    for (let metres = 0; metres <= 3000; metres++)
      expect(walkSeconds({ metres, way: 'straight' }, 4.5)).toBe(metres)
    expect(walkSeconds({ metres: 100.01, way: 'straight' }, 4.5)).toBe(101)
  })
})

it('stops in the middle of a search when cancelled', () => {
  const frequencies = [{ trip: 0, start: 7 * 3600, end: 9 * 3600, headway: 2, exact: true }]
  const network = networkOf([grid('A B\n r 7:00 7:10', { frequencies })])
  const seen: number[] = []
  const progress = (_: string, fraction: number) => {
    if (seen.push(fraction) === 3) throw new Cancelled()
  }
  expect(() =>
    new Router(network).route(0, 1, SETTINGS, pricingOf(network).model, { checkpoint() {}, progress }),
  ).toThrow(Cancelled)
  expect(seen[2]).toBeGreaterThan(0)
  expect(seen[2]).toBeLessThan(0.5)
})

it('names mixed currencies', () => {
  const feeds = [
    grid('A B\n r 7:00 7:10', { faresV1: [fare('1')] }),
    grid('A B\n r 7:00 7:10', { name: 'north', faresV1: [fare('1', { currency: 'CAD' })] }),
  ]
  expect(() => pricingOf(networkOf(feeds))).toThrow('USD (test) and CAD (north)')
})
