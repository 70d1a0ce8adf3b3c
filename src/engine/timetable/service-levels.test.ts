import { describe, expect, it } from 'vitest'
import { isoDay } from '../../core/days'
import { OWN_FARES } from '../../core/fares/setup'
import { UNWATCHED } from '../../core/task'
import { DATE, grid } from '../../core/testing/feeds'
import { networkOf } from '../../core/transit/network'
import { runsBetween } from '../../core/transit/runs'
import { TimetableEngine } from '.'
import { runsUnderWay } from './under-way'

const HOUR = 3600
const service = (rest = {}) => ({
  id: 's',
  weekdays: 127,
  first: DATE - 60,
  last: DATE + 60,
  added: [],
  removed: [],
  ...rest,
})
const every = (headway, from, until, trip = 0) => ({
  trip,
  start: from * HOUR,
  end: until * HOUR,
  headway,
  exact: true,
})
const feed = (name, rest = {}, stops = `${name}1 ${name}2`) =>
  grid(`${stops}\n${name} 6:00 6:20`, {
    name,
    agencies: [{ id: name, name: `${name} company` }],
    services: [service()],
    frequencies: [every(600, 5, 23)],
    ...rest,
  })
const engineOf = (...feeds) => new TimetableEngine(networkOf(feeds), OWN_FARES)
const QUESTION = { from: 'rail1', to: 'rail2', date: isoDay(DATE) }
const ask = (engine, rest = {}) => engine.solve({ ...QUESTION, ...rest }, UNWATCHED).answer
const ended = { services: [service({ last: DATE - 3 })] }

describe('shortfalls', () => {
  it('names an idle feed and its dates in every result, and offers a weekday on which all run', () => {
    const engine = engineOf(feed('rail'), feed('bus', ended))
    const message = 'The feed "bus" has no service on 2026-03-04. It runs from 2026-01-03 to 2026-03-01.'
    const mends = [{ label: 'Use Friday 2026-02-27', change: { date: '2026-02-27' } }]
    for (const result of [
      ask(engine),
      engine.day(QUESTION, UNWATCHED),
      engine.typical(QUESTION, [50], UNWATCHED),
      engine.surveyor({ settings: { date: QUESTION.date }, destinations: [] }, UNWATCHED).analysis,
    ])
      expect([result.warnings, result.shortfalls]).toEqual([[message], [{ message, mends }]])
    expect(ask(engine, mends[0].change).warnings).toEqual([])
  })

  it('passes over an idle version of a feed that runs', () => {
    const engine = engineOf(feed('rail'), { ...feed('rail', ended), name: 'old' })
    expect(ask(engine, { from: 'rail:rail1', to: 'rail:rail2' }).warnings).toEqual([])
  })

  it('judges hours feed by feed, and knows an hour that all serve', () => {
    const engine = engineOf(
      feed('rail', { frequencies: [every(120, 5, 23)] }),
      feed('bus', { frequencies: [every(600, 12, 15)] }),
    )
    const [{ message, mends }, ...others] = ask(engine).shortfalls
    expect(message).toMatch(/^The feed "bus" has no service from 07:00 to 08:00: no runs/)
    expect([mends, others]).toEqual([[{ label: 'Leave from 13:00', change: { depart: 13 * HOUR } }], []])
    expect(ask(engine, mends[0].change).warnings).toEqual([])
    const alone = engineOf(feed('rail', { frequencies: [every(600, 12, 15)] }))
    expect(alone.mends(QUESTION, UNWATCHED)).toEqual(mends)
    expect(ask(engine, { depart: 0, window: 1440 }).warnings).toEqual([])
    expect(ask(engine, { window: 480, objective: 'earliest' }).shortfalls).toHaveLength(1)
    expect(engine.day(QUESTION, UNWATCHED).warnings).toEqual([])
    expect(engine.overview()).toMatchObject({ defaults: { depart: 7 * HOUR }, servedDeparture: 13 * HOUR })
    expect(engineOf(feed('rail')).overview().servedDeparture).toBeUndefined()
  })

  it('tells a holiday from a usual Sunday', () => {
    const rail = grid('rail1 rail2\nr 6:00 6:20\nr 6:00 6:20', {
      services: [service(), service({ weekdays: 31, removed: [DATE] })],
      frequencies: [every(1800, 5, 23), every(600, 5, 23, 1)],
    })
    rail.trips.service[1] = 1
    expect(ask(engineOf(rail)).warnings).toEqual([
      'The feed "test" has far less service than usual on 2026-03-04: 36 runs, against 144 on a usual weekday.',
    ])
    expect(ask(engineOf(rail), { date: '2026-03-08' }).warnings).toEqual([])
  })
})

it('counts the runs under way as listing them would', () => {
  const network = networkOf([
    feed('rail', { frequencies: [every(420, 5, 9.5), every(1200, 20, 26)] }),
    feed('bus', { frequencies: [], timeZone: 'Asia/Kolkata' }),
  ])
  const listed = [0, 1].map((route) =>
    Array.from(
      { length: 30 },
      (_, hour) =>
        runsBetween(network, DATE, hour * HOUR, (hour + 1) * HOUR - 1, UNWATCHED).filter(
          (run) => run.route === route,
        ).length,
    ),
  )
  expect(runsUnderWay(network, DATE, { from: 0, length: HOUR, count: 30 })).toEqual(listed)
})

it('names the agency of a leg only where there are several', () => {
  function agencyIn(...feeds) {
    const solution = engineOf(...feeds).solve(QUESTION, UNWATCHED)
    return solution.journey(solution.options[0].journeysOf().at(0n)).legs[0].agency
  }
  expect([agencyIn(feed('rail')), agencyIn(feed('bus', ended), feed('rail'))]).toEqual([
    undefined,
    'rail company',
  ])
})
