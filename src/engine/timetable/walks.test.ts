import { expect, it } from 'vitest'
import { isoDay } from '../../core/days'
import { OWN_FARES } from '../../core/fares/setup'
import { Area } from '../../core/streets/area'
import { StreetWalker } from '../../core/streets/walker'
import { UNWATCHED } from '../../core/task'
import { DATE, grid, transfer } from '../../core/testing/feeds'
import { modelOf } from '../../core/testing/random-streets'
import { networkOf } from '../../core/transit/network'
import { TimetableEngine } from '.'

/** Two banks 0.001 degrees (111 m) apart, with a bridge at longitude 0.011. B and C face each other, and D is in a field. */
const MAP = {
  nodes: new Map(
    [
      [0, 0],
      [0, 0.011],
      [0.001, 0.011],
      [0.001, 0],
    ].map(([lat, lon], id) => [id, { lat, lon }]),
  ),
  ways: [{ nodes: [0, 1, 2, 3], tags: { highway: 'residential' } }],
}
const POSITIONS = [
  [0, 0.001],
  [0, 0.01],
  [0.001, 0.01],
  [0.05, 0.01],
]
const [HOME, FARM] = ['0,0', '0.051,0.01']

function engineOf(rest = {}, area: Int32Array | null = null) {
  const feed = grid('A B C D\n1 7:10 7:15 - -\n2 - - 7:18 7:30\n2 - - 7:20 7:32', rest)
  feed.stops.forEach(
    (stop, index) => (stop.position = { lat: POSITIONS[index][0], lon: POSITIONS[index][1] }),
  )
  return new TimetableEngine(networkOf([feed]), OWN_FARES, new StreetWalker(modelOf(MAP, area)))
}

function ask(question: object, engine = engineOf()) {
  const solution = engine.solve(
    { from: HOME, to: FARM, date: isoDay(DATE), maxAccess: 500, ...question },
    UNWATCHED,
  )
  const path = solution.options[0]?.journeysOf().at(0n)
  const walks = (path ? solution.journey(path).legs : []).flatMap((leg) =>
    leg.kind === 'walk'
      ? [`${leg.metres} m ${leg.arrival - leg.departure} s${leg.offStreets ? ' off' : ''}`]
      : [],
  )
  const warnings = solution.answer.warnings.filter((warning) => /streets/.test(warning))
  return {
    ...solution.answer,
    warnings,
    walks,
    lines: path && solution.trace(path).legs.map(({ line }) => line),
  }
}

it('walks round by the bridge, draws that, and marks the walk off the streets', () => {
  const { walks, lines, warnings, settings } = ask({})
  expect(walks).toEqual(['111 m 89 s', '334 m 267 s', '111 m 112 s off'])
  expect(lines[2].map(([lon, lat]) => `${+lat.toFixed(6)} ${+lon.toFixed(6)}`)).toEqual([
    '0 0.01',
    '0 0.01',
    '0 0.011',
    '0.001 0.011',
    '0.001 0.01',
    '0.001 0.01',
  ])
  expect(warnings).toEqual([expect.stringMatching(/^Off the streets.*: 1 stop and 1 place \(/)])
  expect(settings.walking).toBe('streets')
  expect(ask({ maxTransferWalk: 333 }).points).toEqual([])
  expect(ask({ to: 'D' }).warnings).toEqual([])
})

it('walks straight on request, and for a change that a row names', () => {
  const engine = engineOf()
  ask({}, engine)
  expect(ask({ walking: 'straight' }, engine)).toMatchObject({
    walks: Array(3).fill('111 m 112 s'),
    warnings: [],
  })
  expect(ask({}, engineOf({ transfers: [transfer({ type: 0, fromStop: 1, toStop: 2 })] })).walks[1]).toBe(
    '111 m 112 s',
  )
})

it('names no way of walking where there are no streets, unless asked', () => {
  const engine = new TimetableEngine(networkOf([grid('A B\n1 7:10 7:15')]), OWN_FARES)
  expect(ask({ from: 'A', to: 'B' }, engine).settings).not.toHaveProperty('walking')
  expect(ask({ from: 'A', to: 'B', walking: 'streets' }, engine)).toMatchObject({
    settings: { walking: 'straight' },
    warnings: ['The project has no streets, so walks are straight lines.'],
  })
})

it('measures the nearest stop along the streets', () => {
  expect(ask({ from: '0.001,0.001' }).noResult).toMatchObject({
    message:
      'No stop with service lies within 500 m of the origin along the streets. The nearest is C, 1001 m away.',
    mends: [{}, { change: { maxAccess: 1100 } }],
  })
})

it('a survey gives the points of single queries, no walk from a place to itself, and counts what is off the streets', () => {
  const settings = { date: isoDay(DATE), maxAccess: 500 }
  const [origin, ...others] = ['0.0002,0', '0,0.003', '0.001,0', '0.001,0.009', FARM]
  const surveyor = engineOf().surveyor(
    { settings, origins: ['0.06,0'], destinations: [origin, ...others] },
    UNWATCHED,
  )
  const figures = (points) => points.map(({ time, cost, count }) => [time, cost, count])
  const [self, ...rest] = surveyor.from(origin, UNWATCHED).map(figures)
  expect(self).toEqual([[0, '0', '1']])
  expect(rest).toEqual(others.map((to) => figures(ask({ from: origin, to }).points)))
  expect(rest.map((points) => points.length)).toEqual([1, 0, 1, 1])
  expect(surveyor.analysis.warnings).toContainEqual(
    expect.stringMatching(/^Off the streets.*: 1 stop and 2 places/),
  )
})

it('says where a walk could leave the area that was kept', () => {
  const engine = engineOf({}, Area.around([{ lat: 0, lon: 0 }], 5000).cells())
  expect(ask({ to: 'B' }, engine).warnings).toEqual([])
  expect(ask({ to: 'B', maxAccess: 9000 }, engine).warnings).toEqual([
    expect.stringMatching(/could leave the area/),
  ])
})
