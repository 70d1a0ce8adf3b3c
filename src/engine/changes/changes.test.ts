import { describe, expect, test } from 'vitest'
import { flatDesign } from '../../core/fares/design/design'
import { differencesAmong, sampleJourneys } from '../../core/fares/design/differences'
import { designFrom } from '../../core/fares/design/from'
import { usualFares } from '../../core/fares/fill'
import { pricingOf } from '../../core/fares/pricing'
import { OWN_FARES } from '../../core/fares/setup'
import { routeRow } from '../../core/fares/structure/from'
import { NO_DEBUGGING } from '../../core/fares/structure/structure'
import { fare, grid } from '../../core/testing/feeds'
import { fareOf } from '../../core/testing/journeys'
import { networkOf } from '../../core/transit/network'
import { effectInWords } from '../../shared/describeChange'
import type { Change } from '../../shared/scenario'
import { originsAmong, startInWords } from '../../shared/startingFares'
import { type World, withScenario } from '../scenarios'
import { effectsOf } from './effects'
import { previewOf } from './preview'

const TIMETABLE = `
        A    B    C    D
  bus   7:00 7:10 7:20 7:30
  bus2  7:00 7:10 7:20 7:30
  ferry 7:00 7:10 7:20 7:30`

function town(faresV1 = [fare('2')]): World {
  const feed = grid(TIMETABLE, { faresV1 })
  feed.routes[2].type = 4
  return { feeds: [feed], setup: OWN_FARES }
}
const NETWORK = networkOf(town().feeds)
const BUS = {
  name: 'BUS',
  fare: '2',
  unlimitedTransfers: false,
  allowSameRouteTransfer: true,
  useRouteFare: false,
}
const STRUCTURE = {
  maxDiscountedTransfers: 1,
  transferTimeAllowance: 600,
  fareCap: '20',
  types: [BUS],
  transfers: [{ first: 'BUS', second: 'BUS', fare: '3' }],
  routes: [0, 2].map((route) => routeRow(NETWORK, route, BUS)),
  debug: NO_DEBUGGING,
}

const HOUR = 3600
const scale = (percent: number): Change => ({ kind: 'scale-fares', percent })
const fares = (amount: string, ...routes: string[]): Change => ({
  kind: 'fares',
  design: {
    ...flatDesign('USD', amount),
    routes: routes.length > 0 ? routes.map((id) => `test:${id}`) : null,
  },
})
const structure: Change = { kind: 'fare-structure', name: 'r5r', structure: STRUCTURE }
const remove = (route: string): Change => ({ kind: 'remove-route', route })
const close: Change = { kind: 'close-stop', stop: 'B' }
const hours = (from: number, until: number) => ({ from: from * HOUR, until: until * HOUR, headway: 1800 })
const headway = (from: number, until: number): Change => ({
  kind: 'headway',
  route: 'bus',
  ...hours(from, until),
})
const pace = (percent: number, dwell: number | null): Change => ({
  kind: 'pace',
  route: 'bus',
  percent,
  dwell,
})
const price: Change = { kind: 'price-routes', routes: ['test:bus2'], amount: '2.00' }
const added: Change = {
  kind: 'add-route',
  name: 'N',
  mode: 'bus',
  color: '#000000',
  stops: ['A', 'B'],
  speed: 20,
  dwell: 0,
  bothWays: true,
  pricedLike: 'bus',
  ...hours(7, 9),
}
const plan = (...changes: Change[]) => ({ name: 'Plan', changes })

describe('a change that is overridden or does nothing', () => {
  test.each<[string, Change[], string[]]>([
    ['fares over a scaling', [scale(10), fares('3')], ['1 none by 2']],
    ['a scaling over fares', [fares('3'), scale(10), scale(10)], []],
    ['fares on some routes', [scale(10), fares('3', 'bus')], ['1 part by 2']],
    [
      'fares that share its routes',
      [fares('1', 'bus', 'bus2'), fares('3', 'bus'), fares('4', 'bus2')],
      ['1 none by 2,3'],
    ],
    ['fares that are off', [scale(10), { ...fares('3'), off: true }], []],
    ['fares that do not apply', [scale(10), fares('3', 'gone')], []],
    ['a structure over a design', [fares('3', 'bus'), structure], ['1 none by 2']],
    ['free rides', [fares('3'), scale(-100), scale(5)], ['1 none by 2', '3 none by ']],
    ['the same fares twice', [fares('3'), fares('3')], ['1 none by 2']],
    ['the fares in force', [fares('2.00')], ['1 none by ']],
    ['a price for a priced route', [price], ['1 none by ']],
    ['fares of a removed route', [fares('3', 'bus'), remove('bus')], ['1 none by 2']],
    ['fares that a new route keeps', [fares('3', 'bus'), added, remove('bus')], []],
    ['a scaling and a removal', [scale(10), remove('bus')], []],
    [
      'service on a removed route',
      [headway(7, 9), pace(10, null), remove('test:bus')],
      ['1 none by 3', '2 none by 3'],
    ],
    [
      'service after a removal',
      [remove('bus'), headway(7, 9), remove('bus')],
      ['2 none by 1', '3 none by 1'],
    ],
    ['a headway set again', [headway(7, 9), headway(6, 10)], ['1 none by 2']],
    ['headways that overlap', [headway(7, 9), headway(8, 10), headway(10, 11)], ['1 part by 2']],
    ['a dwell set again', [pace(0, 30), pace(10, 20), pace(10, 10)], ['1 none by 2', '2 part by 3']],
    [
      'no change of pace or price',
      [pace(0, null), pace(0, 0), scale(0)],
      ['1 none by ', '2 none by ', '3 none by '],
    ],
    ['a stop closed twice', [close, close], ['2 none by 1']],
    ['a new route at a closed stop', [close, added], ['1 part by 2']],
    ['a new route that is removed', [added, remove('test:+N')], ['1 none by 2']],
  ])('%s', (_, changes, expected) => {
    const marks = effectsOf(town(), [plan(...changes)]).map(
      ({ index, extent, by }) => `${index + 1} ${extent} by ${by.map((other) => other.index + 1)}`,
    )
    expect(marks).toEqual(expected)
  })

  test('is named across scenarios', () => {
    const layers = [{ name: 'Baseline', changes: [scale(10)] }, plan(fares('3'))]
    expect(effectsOf(town(), layers).map(effectInWords)).toEqual([
      'Change 1 of "Baseline" (scaling all fares) has no effect in "Plan": change 1 of "Plan" sets other fares on all its 3 routes.',
    ])
  })
})

describe('the fare editor, applied untouched', () => {
  const preview = (world: World, ...changes: Change[]) => {
    const { feeds, setup } = withScenario(world, plan(...changes))
    const { design } = designFrom(networkOf(feeds), setup)
    return previewOf(world, [plan(...changes)], changes.length, { kind: 'fares', design })
  }

  test('names the scaling that it takes over', () => {
    expect(preview(town(), scale(10))).toEqual({
      effects: [expect.stringMatching(/^Change 1 .* has no effect: change 2 sets/)],
      fares: [expect.stringContaining('none would cost more or less')],
    })
  })

  test('says where its prices came from, wherever that change goes', () => {
    const baseline = { name: 'Baseline', changes: [price] }
    const rise = scale(25)
    const edited = { ...fares('2.50'), startedAfter: originsAmong([price, rise, { ...scale(5), off: true }]) }
    const said = (...changes) => startInWords(edited, changes.indexOf(edited), plan(...changes), baseline)
    expect(said(rise, edited)).toEqual([
      'These prices started from those after the Baseline’s change 1 (a price for unpriced routes) and change 1 (a rise of 25%), and now stand in their place. Switching them off does not alter these prices.',
    ])
    expect(said({ ...rise, off: true }, edited)[1]).toContain('had a rise of 25%. They keep it')
    expect(said(edited, rise)[1]).toContain('change 2 applies it a second time')
    const marks = (first) =>
      effectsOf(town(), [plan(first, edited)])
        .map(effectInWords)
        .join()
    expect(marks(rise)).toContain('no further effect: the prices of change 2 started from those after it')
    expect(marks(scale(30))).toContain('no effect: change 2 sets other fares')
  })

  test('says what it prices differently', () => {
    const { fares } = preview(town([fare('2', { routes: [0] }), fare('20', { routes: [2] })]))
    expect(fares[1]).toMatch(/^From an estimated .*20\.00.* to .*2\.00.*: route bus2 from A to D\.$/)
  })
})

describe('a price for unpriced routes', () => {
  const V1 = town([fare('2', { routes: [0], transfers: null }), fare('20', { routes: [2] })])
  const STRUCTURED = { ...town([]), setup: { structure: STRUCTURE, designs: [] } }

  test('is offered at the usual fare of their mode, else of all routes', () => {
    expect(usualFares(networkOf(V1.feeds), V1.setup)).toEqual([
      { mode: 'bus', routes: [1], amount: '2.00', ofMode: true },
    ])
    expect(usualFares(networkOf(town([fare('2', { routes: [0, 1] })]).feeds), OWN_FARES)).toEqual([
      { mode: 'ferry', routes: [2], amount: '2.00', ofMode: false },
    ])
    expect(usualFares(networkOf(town([]).feeds), OWN_FARES)).toEqual([])
  })

  test.each([V1, STRUCTURED])('takes the place of the estimate, and changes nothing else (%#)', (world) => {
    const network = networkOf(world.feeds)
    const { setup } = withScenario(world, plan(price))
    const was = pricingOf(network, { missingFare: '2' }, world.setup)
    const differences = differencesAmong(sampleJourneys(network), was, pricingOf(network, {}, setup))
    expect(differences.length).toBeGreaterThan(0)
    expect(
      differences.filter(({ before, after }) => before.amount !== after.amount || after.estimated),
    ).toEqual([])
  })

  test('gives a structure no second discount', () => {
    const { feeds, setup } = withScenario(STRUCTURED, plan(price))
    const rides = 'bus A B 7:00, bus B C 7:20, bus2 C D 7:40, bus A B 8:00, bus B C 8:20'
    expect(fareOf(networkOf(feeds), rides, setup)).toBe(300 + 200 + 400)
  })
})
