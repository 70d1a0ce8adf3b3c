import { describe, expect, test } from 'vitest'
import { fare, grid, route } from '../testing/feeds'
import { chargesOf, fareOf, ridesFrom } from '../testing/journeys'
import type { FareV1 } from '../transit/feed'
import { type Network, networkOf } from '../transit/network'
import { unpricedRoutes } from './coverage'
import { describeFares } from './describe'
import { type Discount, type FareDesign, flatDesign } from './design/design'
import { designFrom } from './design/from'
import { findingsOf } from './findings'
import { percentOf } from './money'
import { pricingOf } from './pricing'
import { type FareSetup, OWN_FARES } from './setup'
import { structureFrom } from './structure/from'
import { type FareStructure, NO_DEBUGGING } from './structure/structure'
import { pricedLike, scaledFares } from './transforms'

const TIMETABLE = `
       A/1  B/1  C/2  D/3
  bus  7:00 7:10 7:20 7:30
  bus2 7:00 7:10 7:20 7:30
  rail 7:00 7:10 7:20 7:30`

function town(faresV1: FareV1[] = []) {
  const feed = grid(TIMETABLE, { faresV1 })
  feed.routes[2].type = 2
  return networkOf([feed])
}
const designed = (...designs: Partial<FareDesign>[]): FareSetup => ({
  structure: null,
  designs: designs.map((design) => ({ ...flatDesign('USD', '2'), ...design })),
})
const flat = (amount: string) => ({ kind: 'flat', amount }) as const
const offer = (discount: Discount, minutes: number | null = null, maxTransfers: number | null = null) => ({
  discount,
  minutes,
  maxTransfers,
})
const DEAR_RAIL = { byMode: [{ mode: 'rail' as const, price: flat('3') }] }
const THREE_RIDES = 'bus A B 7:00, rail B C 7:20, bus2 C D 7:40'

const type = (name: string, fare: string, unlimitedTransfers: boolean) => ({
  name,
  fare,
  unlimitedTransfers,
  allowSameRouteTransfer: false,
  useRouteFare: false,
})
const row = (routeId: string, type: string) => ({
  agencyId: 'a',
  agencyName: 'A',
  routeId,
  shortName: '',
  longName: '',
  mode: type,
  fare: '0',
  type,
})
const PORTO_ALEGRE: FareStructure = {
  maxDiscountedTransfers: 1,
  transferTimeAllowance: 60,
  fareCap: null,
  types: [type('BUS', '4.8', false), type('RAIL', '4.5', true)],
  transfers: [
    { first: 'BUS', second: 'BUS', fare: '7.2' },
    { first: 'RAIL', second: 'BUS', fare: '8.37' },
    { first: 'BUS', second: 'RAIL', fare: '8.37' },
  ],
  routes: [row('bus', 'BUS'), row('bus2', 'BUS'), row('rail', 'RAIL')],
  debug: NO_DEBUGGING,
}
const STRUCTURED = { structure: PORTO_ALEGRE, designs: [] }

describe('a fare structure', () => {
  test.each([
    ['bus A B 7:00', 480],
    ['rail A B 7:00', 450],
    ['bus A B 7:00, bus2 B C 8:00', 720],
    ['bus A B 7:00, rail B C 7:20', 837],
    ['bus A B 7:00, bus2 B C 7:20, bus C D 7:40', 1200],
    ['rail A B 7:00, rail B C 7:50, bus C D 8:01', 930],
  ])("gives Porto Alegre's fare for %s", (rides, total) => {
    expect(fareOf(town(), rides, STRUCTURED)).toBe(total)
  })

  test('says why a transfer got no discount', () => {
    expect(
      chargesOf(town(), 'bus A B 7:00, bus B C 7:20, bus2 C D 8:30, rail D C 8:50, bus C B 9:10', STRUCTURED),
    ).toEqual([
      '480 Full BUS fare',
      '480 Full BUS fare: the same route gets no discount',
      '480 Full BUS fare: the 60 minutes for a transfer are over',
      '357 Transfer from BUS to RAIL: 8.37 for both rides',
      '480 Full BUS fare: no discounted transfer is left',
    ])
  })

  test('takes the currency of the feeds, if they have one', () => {
    expect(pricingOf(town([fare('1', { currency: 'BRL' })]), {}, STRUCTURED)).toMatchObject({
      unit: 'money',
      currency: 'BRL',
    })
    expect(pricingOf(town(), {}, STRUCTURED)).toMatchObject({ unit: 'plain', currency: null, decimals: 2 })
    expect(pricingOf(town())).toMatchObject({ unit: 'boardings', currency: null })
  })

  test('leaves the routes that it does not name unpriced', () => {
    const setup = { structure: { ...PORTO_ALEGRE, routes: [row('bus', 'BUS')] }, designs: [] }
    expect(unpricedRoutes(town([fare('1')]), setup)).toEqual([1, 2])
  })
})

describe('a seated ride', () => {
  const SEATED = 'bus A B 7:00 = bus2 B C 7:20 = rail C D 7:40'

  test('is one ride as far as one ticket covers it, and says what each run adds', () => {
    const network = town([fare('2', { routes: [0, 1], transfers: 0 }), fare('3', { routes: [2] })])
    expect(chargesOf(network, SEATED)).toEqual([
      expect.stringMatching(/^200 Ticket/),
      '0 Stay seated: this is the same ride',
      expect.stringMatching(/^300 Stay seated, but this run is priced as a change. Ticket/),
    ])
  })

  test('is not split where one ticket covers it', () => {
    expect(
      fareOf(town([fare('5'), ...[0, 1, 2].map((route) => fare('1', { routes: [route] }))]), SEATED),
    ).toBe(500)
  })

  test('changes where the type, the price or the fares change', () => {
    expect(fareOf(town(), SEATED, STRUCTURED)).toBe(837)
    expect(fareOf(town(), SEATED, designed(DEAR_RAIL))).toBe(500)
    expect(fareOf(town([fare('1')]), SEATED, designed({ routes: ['test:bus2'] }))).toBe(400)
  })
})

test('with through tickets, a journey that one ticket covers costs that ticket', () => {
  const network = town([fare('1', { transfers: 0 }), fare('5', { transfers: 1 })])
  const through = (rides: string) => fareOf(network, rides, OWN_FARES, { tickets: 'through' })
  expect(fareOf(network, 'bus A B 7:00, rail B C 7:20')).toBe(200)
  expect(through('bus A B 7:00, rail B C 7:20')).toBe(500)
  expect(through(THREE_RIDES)).toBe(300)
})

describe('designed fares', () => {
  test.each<[Discount, number]>([
    [{ kind: 'none' }, 700],
    [{ kind: 'free' }, 200],
    [{ kind: 'amount', amount: '2.50' }, 250],
    [{ kind: 'percent', percent: 25 }, 575],
    [{ kind: 'difference' }, 300],
    [{ kind: 'through' }, 700],
  ])('with the discount %o', (discount, total) => {
    expect(fareOf(town(), THREE_RIDES, designed({ ...DEAR_RAIL, transfer: offer(discount) }))).toBe(total)
  })

  test('explain limits, discounts and the cap', () => {
    const setup = designed({ ...DEAR_RAIL, transfer: offer({ kind: 'percent', percent: 50 }, 30), cap: '5' })
    expect(chargesOf(town(), THREE_RIDES, setup)).toEqual([
      '200 Flat fare',
      '150 Flat fare (3.00), 50% off for a transfer within 30 minutes',
      '150 Flat fare; the fare cap is reached',
    ])
  })

  test('go by distance or by ring', () => {
    const byDistance = designed({ price: { kind: 'distance', base: '1', step: 5000, perStep: '0.10' } })
    expect(chargesOf(town(), 'bus A B C 7:00', byDistance)).toEqual(['150 Fare for 21.902 km'])
    const byRing = designed({
      zones: { kind: 'rings', centre: { lat: 10, lon: 0 }, radii: [15_000] },
      price: { kind: 'zones', pairs: [{ from: '1', to: '2', amount: '4' }], otherwise: '1' },
    })
    expect(chargesOf(town(), 'bus B C 7:00, bus C B 7:20', byRing)).toEqual([
      '400 Fare from zone 1 to zone 2',
      '100 Fare from zone 2 to zone 1',
    ])
  })

  test('price the routes that had no fare, and later designs win', () => {
    const network = town([fare('1', { routes: [0] })])
    const setup = designed(
      { routes: ['test:bus2', 'test:rail'] },
      { routes: ['test:rail'], price: flat('5') },
    )
    expect([unpricedRoutes(network), unpricedRoutes(network, setup)]).toEqual([[1, 2], []])
    expect(fareOf(network, THREE_RIDES, setup)).toBe(800)
  })

  test.each<[Partial<FareDesign>, string]>([
    [{ routes: ['test:gone'] }, 'name the route gone of the feed "test", which is not in the project'],
    [
      { price: { kind: 'zones', pairs: [{ from: 'test:1', to: 'test:9', amount: '1' }], otherwise: '1' } },
      'the zone 9 of the feed "test"',
    ],
    [{ cap: '-1' }, 'the amount "-1"'],
    [{ price: { kind: 'distance', base: '1', step: 0, perStep: '1' } }, 'a step of distance'],
    [{ currency: 'EUR', routes: ['test:rail'] }, 'USD (test) and EUR (the designed fares)'],
  ])('are refused with %o', (design, message) => {
    expect(() => pricingOf(town([fare('1')]), {}, designed(design))).toThrow(message)
  })
})

const ZONE_FARES = [
  fare('2', {
    transfers: null,
    zonePairs: [
      ['1', '1'],
      ['1', '2'],
      ['2', '1'],
      ['2', '2'],
      ['2', '3'],
      ['3', '2'],
      ['3', '3'],
    ],
  }),
  fare('5', {
    transfers: null,
    zonePairs: [
      ['1', '3'],
      ['3', '1'],
    ],
  }),
]

describe('a design that starts from the fares in force', () => {
  test('keeps fares by route, and names the unpriced', () => {
    const { design, notes } = designFrom(town([fare('2', { routes: [0] }), fare('3', { routes: [2] })]))
    expect(design).toMatchObject({
      price: flat('2.00'),
      byMode: [{ mode: 'rail', price: flat('3.00') }],
      byRoute: [],
    })
    expect(notes).toEqual([expect.stringContaining('no fare on route bus2')])
  })

  test('keeps zone fares as through tickets', () => {
    const network = town(ZONE_FARES)
    const { design, notes } = designFrom(network)
    expect(notes).toEqual([expect.stringContaining('In the feed "test", two tickets can cost less than one')])
    expect(chargesOf(network, 'bus A B 7:00, rail B C D 7:20', designed(design))[0]).toBe(
      '500 Fare from zone 1 to zone 3, for this and the next ride',
    )
  })

  test('says what it loses of a structure', () => {
    const { design, notes } = designFrom(town(), STRUCTURED)
    expect(design.transfer).toEqual(offer({ kind: 'amount', amount: '2.40' }, 60, 1))
    expect(notes.join(' ')).toMatch(/BUS then RAIL for 8.37.*within RAIL are no longer free/)
  })
})

describe('a structure written from the fares in force', () => {
  test.each<[Network, FareSetup]>([
    [
      town([fare('2', { routes: [0, 1], transfers: null }), fare('3', { routes: [2], transfers: null })]),
      OWN_FARES,
    ],
    [town([fare('1.25')]), designed({ routes: ['test:rail'] })],
    [town(), designed({ ...DEAR_RAIL, transfer: offer({ kind: 'percent', percent: 30 }), cap: '6' })],
    [town(), designed({ ...DEAR_RAIL, transfer: offer({ kind: 'free' }) })],
  ])('prices every list of routes alike (%#)', (network, setup) => {
    const written = { structure: structureFrom(network, setup), designs: [] }
    const ids = ['bus', 'bus2', 'rail']
    const journeys = ids.flatMap((a) =>
      ids.flatMap((b) => ids.map((c) => `${a} A B 7:00, ${b} B C 9:00, ${c} C D 9:20`)),
    )
    expect(journeys.map((rides) => fareOf(network, rides, written))).toEqual(
      journeys.map((rides) => fareOf(network, rides, setup)),
    )
  })

  test.each<[Network, FareSetup, string]>([
    [town(ZONE_FARES), OWN_FARES, 'no fares by zone'],
    [town([fare('1', { routes: [0, 1] })]), OWN_FARES, 'none on route rail'],
    [town(), designed({ transfer: offer({ kind: 'free' }, 90) }), 'limit each ticket'],
    [town(), designed({ ...DEAR_RAIL, transfer: offer({ kind: 'difference' }) }), 'its dearest ride'],
  ])('is refused where it would differ (%#)', (network, setup, message) => {
    expect(() => structureFrom(network, setup)).toThrow(message)
  })
})

describe('scenarios', () => {
  test('round each scaled price half up', () => {
    expect([percentOf('1.15', 110, 2), percentOf('-0.25', 110, 2), percentOf('210', 102.5, 0)]).toEqual([
      '1.27',
      '-0.28',
      '215',
    ])
    const network = town([fare('1.15')])
    const scaled = (setup: FareSetup) => {
      const data = scaledFares(network.feeds, setup, 110)
      return fareOf(networkOf(data.feeds), THREE_RIDES, data.setup)
    }
    const discounted = designed({ ...DEAR_RAIL, transfer: offer({ kind: 'amount', amount: '1' }) })
    expect([OWN_FARES, STRUCTURED, discounted].map(scaled)).toEqual([381, 921 + 528, 550])
  })

  test.each([
    [OWN_FARES, 700],
    [STRUCTURED, 450],
    [designed({ ...DEAR_RAIL, routes: ['test:rail'] }), 300],
  ])('price a new route like another (%#)', (setup, total) => {
    const [feed] = town([fare('1', { routes: [0] }), fare('7', { routes: [2], agency: 0 })]).feeds
    const data = pricedLike([{ ...feed, routes: [...feed.routes, route('new', 1)] }], setup, 'test', 3, 2)
    expect(fareOf(networkOf(data.feeds), 'new A B 7:00', data.setup)).toBe(total)
  })
})

describe('findings', () => {
  const findings = (network: Network, rides: string) =>
    findingsOf(network, pricingOf(network).model, ridesFrom(network, rides)).map(
      ({ kind, stop, saving, throughFare }) =>
        `${kind} at ${network.stops[stop].id}: ${saving} off ${throughFare}`,
    )

  test.each([
    ['bus A B C 7:00, bus C D 7:30', ['getting-off at C: 100 off 500']],
    ['bus A B C 7:00, rail C D 7:30', ['two-tickets at C: 100 off 500']],
    ['bus A B C D 7:00', ['could-split at C: 100 off 500']],
    ['bus A B 7:00, rail B C 7:30', []],
  ])('for %s', (rides, expected) => {
    expect(findings(town(ZONE_FARES), rides)).toEqual(expected)
  })

  test('for doubling back', () => {
    const network = town([
      fare('5', { zonePairs: [['1', '2']] }),
      fare('1', {
        zonePairs: [
          ['1', '3'],
          ['3', '2'],
        ],
      }),
    ])
    expect(findings(network, 'bus A B C D 7:00, bus D C 7:30')).toEqual(['doubling-back at D: 300 off 500'])
  })

  test('are never drawn from an estimate', () => {
    const network = town([
      fare('1', {
        zonePairs: [
          ['1', '2'],
          ['2', '3'],
        ],
      }),
      fare('9', { routes: [2] }),
    ])
    expect(findings(network, 'bus A B C 7:00, bus C D 7:30')).toEqual([])
  })
})

test('Fares v1 names its zones', () => {
  const network = town(ZONE_FARES)
  expect(chargesOf(network, 'bus A B 7:00, rail B C 7:20')).toEqual([
    '200 Ticket for this and the next ride from zone 1 to zone 2',
    '0 Transfer on the same ticket',
  ])
  expect(describeFares(network.feeds[0])).toBe('GTFS Fares v1: 2 fares in USD, by zone, with transfers')
})
