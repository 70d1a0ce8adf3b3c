import { describe, expect, it } from 'vitest'
import { choicesOf, meansOf } from '../../core/analysis/impact/choice'
import { Survey } from '../../core/analysis/survey'
import { percentOf } from '../../core/fares/money'
import { pricingOf } from '../../core/fares/pricing'
import { allJourneys } from '../../core/testing/brute-force'
import { Dice, sampled, seeds } from '../../core/testing/dice'
import { plainFareV1 } from '../../core/testing/plain-fares-v1'
import { randomCase, randomFaresV1 } from '../../core/testing/random-feeds'
import { networkOf } from '../../core/transit/network'
import { minutesIn, Router } from '../../core/transit/router'
import { NEVER } from '../../core/transit/search/bounds'
import type { Ridership } from '../../shared/ridership'
import { cohortsOf } from './batches'
import { groupsOf } from './groups'
import { outcomesOf, type Searched } from './searches'
import { impactFrom } from './summary'
import { firstDemand } from './tally'
import { meetTarget } from './target'

/** Cents and seconds. */
type Offer = { fare: number; time: number }
/** By minute. */
type Offers = Offer[][]

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0)
const near = (value: number) => expect.closeTo(value, 6)

/** `value` is whole cents an hour. Null with no journey. */
function plainMeans(minutes: Offers, value: number) {
  const cost = ({ fare, time }: Offer) => fare * 3600 + value * time
  const taken = minutes.flatMap((offers) =>
    offers.toSorted((a, b) => cost(a) - cost(b) || a.fare - b.fare || a.time - b.time).slice(0, 1),
  )
  if (taken.length === 0) return null
  return {
    fare: sum(taken.map(({ fare }) => fare)) / (100 * taken.length),
    time: sum(taken.map(({ time }) => time)) / taken.length,
  }
}

function plainTrips(trips: number, before: Offer, after: Offer, elasticity: number, timeElasticity: number) {
  const arc = (a: number, b: number, e: number) => {
    const x = a + b === 0 ? 0 : (b - a) / (b + a)
    return (1 + e * x) / (1 - e * x)
  }
  return trips * arc(before.fare, after.fare, elasticity) * arc(before.time, after.time, timeElasticity)
}

const [ENDS, MINUTES] = [4, 4]

function randomTable(dice: Dice): Ridership {
  const from = Int32Array.from(dice.list(1, 14, () => dice.below(ENDS)))
  const trips = Float64Array.from(from, () => dice.between(1, 400) / 4)
  return {
    basis: { name: 'trips', isEstimate: false, description: '', file: null, trips: sum([...trips]) + 7 },
    ends: Array.from({ length: ENDS }, (_, end) => ({
      ...{ key: String(end), id: null, name: String(end), lat: 0, lon: end },
      isStop: dice.chance(0.5),
      among: { set: 'zones', index: end },
    })),
    rows: {
      from,
      to: from.map((origin) => (origin + dice.between(1, ENDS - 1)) % ENDS),
      trips,
      lines: from.map((_, row) => row + 2),
      group: { labels: ['students'], values: from.map(() => dice.pick([-1, 0])) },
      riderCategory: null,
      medium: null,
      departure: null,
      journeysAWeek: null,
    },
    leftOut: [{ reason: 'same-place', line: 1, from: '0', to: '0', trips: 7 }],
    warnings: [],
  }
}

/** By origin and destination. The steps are coarse, so that choices often tie. */
function randomOffers(dice: Dice, fares: number[]): Offers[][] {
  const pair = () => {
    const most = dice.pick([0, 1, 4, 4, 4])
    return dice.list(MINUTES, MINUTES, () =>
      dice.list(0, most, () => ({ fare: dice.pick(fares), time: dice.between(1, 8) * 300 })),
    )
  }
  return dice.list(ENDS, ENDS, () => dice.list(ENDS, ENDS, pair))
}

/** What the workers would find, had the searches met these offers. */
function searchedOf(table: Ridership, offers: Offers[][]): Searched {
  const found = cohortsOf(table).flatMap(({ destinations, batches }) =>
    batches.map((batch) => {
      const forFares = (destination: number, visit: (fare: number, times: Int32Array) => void) => {
        const minutes = offers[Number(batch.origin)][Number(destinations[destination])]
        for (const fare of [...new Set(minutes.flat().map((offer) => offer.fare))].sort((a, b) => a - b)) {
          const least = (own: Offer[]) =>
            Math.min(NEVER, ...own.filter((offer) => offer.fare <= fare).map(({ time }) => time))
          visit(fare, Int32Array.from(minutes, least))
        }
      }
      return { batch, choices: choicesOf(forFares, batch.destinations, MINUTES, 2), dearer: null }
    }),
  )
  const analysis = {
    timeUnit: 'seconds',
    costUnit: 'money',
    currency: 'USD',
    settings: {},
    warnings: [],
  } as const
  return { analysis: { ...analysis, warnings: [] }, minutes: MINUTES, rows: table.rows.trips.length, found }
}

function plainRows(
  { rows }: Ridership,
  sides: Offers[][][],
  value: number,
  elasticity: number,
  ofTime: number,
) {
  return [...rows.trips].map((trips, row) => {
    const [before, after] = sides.map((side) => plainMeans(side[rows.from[row]][rows.to[row]], value))
    const then = before && after ? plainTrips(trips, before, after, elasticity, ofTime) : 0
    return { row, from: rows.from[row], to: rows.to[row], trips, before, after, then }
  })
}

type PlainRow = ReturnType<typeof plainRows>[number]

function plainEffect(all: PlainRow[], share = (_: PlainRow) => 1) {
  const counted = all.filter(({ before }) => before)
  const kept = counted.filter(({ after }) => after)
  const trips = (rows: PlainRow[], amount = (_: PlainRow) => 1) =>
    sum(rows.map((row) => share(row) * row.trips * amount(row)))
  const burden = (what: keyof Offer) => {
    const mean = (side: 'before' | 'after') =>
      trips(kept) > 0 ? near(trips(kept, (row) => row[side][what]) / trips(kept)) : null
    const moving = (way: number) => ({
      trips: near(trips(kept.filter(({ before, after }) => Math.sign(after[what] - before[what]) === way))),
    })
    return {
      before: mean('before'),
      after: mean('after'),
      less: moving(-1),
      same: moving(0),
      more: moving(1),
    }
  }
  return {
    before: { trips: near(trips(counted)), revenue: near(trips(counted, ({ before }) => before.fare)) },
    after: {
      trips: near(sum(kept.map((row) => share(row) * row.then))),
      revenue: near(sum(kept.map((row) => share(row) * row.then * row.after.fare))),
    },
    lost: near(trips(counted) - trips(kept)),
    fare: burden('fare'),
    time: burden('time'),
  }
}

describe('against a plain calculation', () => {
  it('riders take the journey that brute force would, at any value of time', () => {
    let switched = 0
    for (const seed of seeds(sampled(1000))) {
      const dice = new Dice(seed)
      const { feeds, from, to, settings: drawn } = randomCase(dice)
      for (const feed of feeds) feed.faresV1 = randomFaresV1(dice)
      const settings = { ...drawn, objective: 'fastest' as const, window: Math.min(240, drawn.window) }
      const network = networkOf(feeds)
      const { model } = pricingOf(network, { missingFare: '2.50' })
      const survey = new Survey(new Router(network), model, settings, [to], 'rides-only')
      const choices = choicesOf(survey.everyMinute(from), Int32Array.of(0), minutesIn(settings), 2)
      const minutes = Array.from({ length: minutesIn(settings) }, (_, minute) => {
        const depart = settings.depart + minute * 60
        return allJourneys(feeds, from, to, { ...settings, objective: 'earliest', depart })
          .filter(({ rides }) => rides.length > 0)
          .map(({ arrival, rides }) => ({ time: arrival - depart, fare: plainFareV1(rides, 250) }))
      })
      const taken = [0, 500, 1500, 3000, 6000, 1e6].map((value) => {
        const { fares, times } = meansOf(choices, value / 100)
        const wanted = plainMeans(minutes, value) ?? { fare: NaN, time: NaN }
        expect({ fare: fares[0], time: times[0] }, `seed ${seed} at ${value}`).toEqual(wanted)
        return fares[0]
      })
      switched += Number(new Set(taken).size > 1)
    }
    expect(switched).toBeGreaterThan(sampled(20))
  })

  it('totals, origins, pairs, groups and sensitivities add up', () => {
    for (const seed of seeds(sampled(500))) {
      const dice = new Dice(seed)
      const table = randomTable(dice)
      const offers = randomOffers(dice, [0, 100, 150, 200, 300])
      const other = randomOffers(dice, [0, 100, 200, 250])
      const sides = [offers, other.map((own, origin) => (dice.chance(0.3) ? offers[origin] : own))]
      const [value, elasticity, timeElasticity] = [
        dice.pick([0, 300, 600, 1200]),
        dice.pick([0, -0.33, -0.9]),
        dice.pick([0, -0.5]),
      ]
      const [people, poor] = [
        [100, 50, 0, 10],
        [30, 50, 0, dice.below(10)],
      ]
      const zones = {
        places: table.ends,
        opportunities: [
          { name: 'people', values: people },
          { name: 'poor', values: poor },
        ],
      }
      const groups = { places: 'zones', population: 'people', columns: ['poor'] }
      const impact = impactFrom(
        table,
        sides.map((side, index) => ({ name: `side ${index}`, searched: searchedOf(table, side) })),
        { sides: [{}, {}], valueOfTime: value / 100, elasticity, timeElasticity, groups },
        groupsOf(table, groups, zones),
      )
      const [proposal] = impact.proposals
      const rows = plainRows(table, sides, value, elasticity, timeElasticity)
      const same = (actual: unknown, wanted: object) => expect(actual, `seed ${seed}`).toMatchObject(wanted)

      same(proposal, plainEffect(rows))
      expect(impact.before.trips + impact.leftOut.trips).toBeCloseTo(table.basis.trips, 6)
      expect(proposal.newlyServed).toBeCloseTo(
        sum(rows.map((row) => (!row.before && row.after ? row.trips : 0))),
        6,
      )
      expect(sum(proposal.bands.map(({ trips }) => trips))).toBeCloseTo(
        proposal.fare.more.trips + proposal.fare.less.trips,
        6,
      )
      same(
        proposal.byOrigin,
        impact.origins.map(({ place }) => plainEffect(rows.filter(({ from }) => String(from) === place.key))),
      )
      const { byRevenue } = proposal.pairs
      for (const pair of byRevenue)
        same(pair, plainEffect(rows.filter(({ from, to }) => `${from}${to}` === pair.from.key + pair.to.key)))
      const moved = byRevenue.map(({ before, after }) => after.revenue - before.revenue)
      expect(sum(moved)).toBeCloseTo(proposal.after.revenue - impact.before.revenue, 6)
      moved
        .slice(1)
        .forEach((change, at) => expect(Math.abs(change)).toBeLessThan(Math.abs(moved[at]) + 1e-9))

      const isStudent = ({ row }: PlainRow) => Number(table.rows.group?.values[row] === 0)
      const zoned = rows.filter(({ from }) => people[from] > 0)
      same(proposal.groups, [
        { members: plainEffect(rows, isStudent), others: plainEffect(rows, (row) => 1 - isStudent(row)) },
        {
          members: plainEffect(zoned, ({ from }) => poor[from] / people[from]),
          others: plainEffect(zoned, ({ from }) => 1 - poor[from] / people[from]),
          unknown: near(sum(rows.map((row) => (row.before && people[row.from] === 0 ? row.trips : 0)))),
        },
      ])
      const totalsAt = (cents: number, ofFare: number) => {
        const { before, after } = plainEffect(plainRows(table, sides, cents, ofFare, timeElasticity))
        return { before, after }
      }
      for (const variation of proposal.sensitivity.elasticity)
        same(variation, totalsAt(value, variation.value))
      for (const variation of proposal.sensitivity.valueOfTime)
        same(variation, totalsAt(Math.round(variation.value * 100), elasticity))
    }
  })

  it('a revenue target is met at rounded prices, and missed at the next lower ones', async () => {
    const counts = { met: 0, missed: 0, searches: 0 }
    for (const seed of seeds(sampled(400))) {
      const dice = new Dice(seed)
      const table = randomTable(dice)
      const prices = dice.list(1, 5, () => dice.between(0, 900))
      const offers = randomOffers(dice, prices)
      const amountOf = (cents: number) => (cents / 100).toFixed(2)
      const scaled = (percent: number) => {
        const fareAt = (fare: number) => Math.round(100 * Number(percentOf(amountOf(fare), 100 + percent, 2)))
        return offers.map((from) =>
          from.map((to) =>
            to.map((minute) => minute.map(({ fare, time }) => ({ fare: fareAt(fare), time }))),
          ),
        )
      }
      const [value, elasticity] = [dice.pick([0, 600]), dice.pick([0, -0.33, -0.8])]
      const revenueAt = (percent: number) =>
        sum(
          plainRows(table, [offers, scaled(percent)], value, elasticity, 0).map(
            (row) => row.then * (row.after?.fare ?? 0),
          ),
        )
      const revenue = 1 + revenueAt(0) * dice.pick([0.5, 0.93, 1, 1.07, 1.5, 500])
      const aim = {
        revenue,
        first: firstDemand(table.rows.trips, outcomesOf(searchedOf(table, offers), value / 100)),
        model: { valueOfTime: value / 100, elasticity, timeElasticity: 0 },
        amounts: prices.map((cents) => ({ amount: amountOf(cents), currency: 'USD' })),
      }
      const { isMet, percent, short } = await meetTarget(aim, async (tried) => {
        counts.searches++
        return searchedOf(table, scaled(tried))
      })
      counts[isMet ? 'met' : 'missed']++
      if (!isMet) {
        expect(Math.max(revenueAt(percent), revenueAt(10_000)), `seed ${seed}`).toBeLessThan(revenue)
        continue
      }
      expect(revenueAt(percent), `seed ${seed}`).toBeGreaterThan(revenue - 1e-6)
      expect(short.revenue).toBeCloseTo(revenueAt(short.percent), 6)
      expect(short.revenue).toBeLessThan(revenue)
      expect(scaled(short.percent + 0.01), `seed ${seed}`).toEqual(scaled(percent))
    }
    expect(Math.min(counts.met, counts.missed)).toBeGreaterThan(sampled(40))
    expect(counts.searches / (counts.met + counts.missed)).toBeLessThan(6)
  })
})
