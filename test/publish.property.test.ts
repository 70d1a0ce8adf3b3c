import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { isoDay } from '../src/core/days'
import type { FareDesign } from '../src/core/fares/design/design'
import { UNWATCHED } from '../src/core/task'
import { Dice, seeds } from '../src/core/testing/dice'
import { DATE } from '../src/core/testing/feeds'
import {
  randomDesign,
  randomFareCase,
  randomFaresV2,
  randomRouteZones,
  randomStructure,
} from '../src/core/testing/random-fares'
import { applied, type World } from '../src/engine/scenarios'
import type { Workspace } from '../src/engine/workspace'
import { tablesOfFeed } from '../src/import/testing/tables-of-feed'
import { zipOf } from '../src/import/testing/zips'
import { BASELINE, FARE_CHANGES } from '../src/shared/baseline'
import { WEEKDAYS } from '../src/shared/periods'
import type { Question } from '../src/shared/question'
import { type Change, changeSchema } from '../src/shared/scenario'
import { projectOf, rowsOf, textsOf } from './support/publishing'

type Makers = { [Kind in Change['kind']]: () => Omit<Extract<Change, { kind: Kind }>, 'kind'> }

function variedDesign(dice: Dice, { feeds }: World, start: number): FareDesign {
  const design = randomDesign(dice, feeds, dice.pick([0, 0.5]))
  const hours = [{ from: start + 240, until: start + 900 }]
  return {
    ...design,
    passes: undefined,
    cap: dice.chance(0.9) ? null : design.cap,
    ...(dice.chance(0.3) && {
      price: { kind: 'flat', amount: '1.25' },
      byMode: [],
      byRoute: [],
      byAgency: [],
    }),
    periods: dice.some(
      [{ name: 'Peak', days: [1, 2], hours, fare: { kind: 'surcharge', amount: '0.40' } }],
      0.3,
    ),
    categories: dice.some([{ name: 'Youth', fare: { kind: 'percent', percent: -50 } }], 0.3),
  }
}

/** The type checker asks for a maker of each kind of change. */
function makers(dice: Dice, world: World, start: number): Makers {
  const feed = dice.pick(world.feeds.filter(({ patterns }) => patterns.length > 0))
  const pattern = dice.pick(feed.patterns)
  const route = `${feed.name}:${feed.routes[pattern.route].id}`
  const calls = pattern.stops.map((stop) => `${feed.name}:${feed.stops[stop].id}`)
  const [first, last] = [calls[0], calls[calls.length - 1]]
  const anyStop = () =>
    dice.pick(world.feeds.flatMap(({ name, stops }) => stops.map(({ id }) => `${name}:${id}`)))
  const position = () => ({ lat: 0.0001 + dice.below(40) / 9000, lon: dice.below(100) / 9000 })
  const withAgencies = world.feeds.map((each) => ({
    ...each,
    routes: each.routes.filter(({ agency }) => agency >= 0),
  }))
  const id = `n${dice.below(1e6)}`
  const hours = () => ({
    from: start + dice.below(5) * 60,
    until: start + dice.pick([400, 900]),
    headway: dice.pick([120, 300]),
    ...(dice.chance(0.4) && { days: dice.some(WEEKDAYS, 0.7) }),
  })
  const drawn = (...stops: string[]) => ({
    stops,
    newStops: [{ id, name: 'New, "stop"', ...position() }],
    dwell: dice.pick([0, 20]),
    bothWays: dice.chance(0.5),
    speed: 25,
  })
  return {
    fares: () => ({ design: variedDesign(dice, world, start) }),
    'fare-structure': () => ({
      name: 'r5r',
      structure: {
        ...randomStructure(dice, withAgencies),
        ...(dice.chance(0.7) && { fareCap: null, maxDiscountedTransfers: dice.pick([0, 1e6]) }),
      },
    }),
    'scale-fares': () => ({ percent: dice.pick([-25, 10, 33.3]) }),
    'price-routes': () => ({ routes: feed.routes.map((each) => `${feed.name}:${each.id}`), amount: '1.75' }),
    'remove-route': () => ({ route }),
    'close-stop': () => ({ stop: anyStop() }),
    pace: () => ({ route, percent: dice.pick([-20, 35]), dwell: dice.pick([null, 30]) }),
    headway: () => ({ route, ...hours() }),
    'add-route': () => ({
      name: id,
      mode: 'bus',
      color: '#112233',
      ...drawn(first, `+${id}`, anyStop()),
      pricedLike: dice.pick([route, route, null]),
      ...hours(),
    }),
    'add-stop': () => ({ id, name: id, ...position() }),
    'move-stop': () => ({ stop: dice.pick(calls), ...position() }),
    reroute: () => ({ route, ...drawn(first, `+${id}`, last) }),
    'extend-route': () => ({ route, ...drawn(last, `+${id}`) }),
    'shorten-route': () => ({ route, at: calls[1], end: last }),
    'skip-stops': () => ({ route, stops: [dice.pick(calls)], saves: 20 }),
  }
}

/** A change of `kind` first, if one can be made, and then up to three of any kind. */
function randomChanges(dice: Dice, imported: World, start: number, kind: Change['kind']): Change[] {
  const changes: Change[] = []
  let world = imported
  for (let tries = 0, wanted = dice.between(1, 4); tries < 20 && changes.length < wanted; tries++) {
    const all = makers(dice, world, start)
    const own = changes.length === 0 ? kind : dice.pick(KINDS)
    const { data: change } = changeSchema.safeParse({ kind: own, ...all[own]() })
    const next = change ? applied(world, [change], () => {}) : world
    if (!change || next === world || next.feeds.some(({ patterns }) => patterns.length === 0)) continue
    changes.push(change)
    world = next
  }
  return changes
}

const KINDS = changeSchema.options.map((option) => option.shape.kind.value)

function answer(workspace: Workspace, question: Question) {
  const { points } = workspace.engine(question).solve(question, UNWATCHED).answer
  return points.map(({ time, cost, count }) => ({ time, cost: Number(cost), count }))
}

test.each(KINDS)(
  'a feed exported after %s gives the answers of its scenario',
  { tags: 'long', timeout: 600_000 },
  async (kind) => {
    const seen = { exact: 0, journeys: 0 }
    for (const seed of seeds(FARE_CHANGES.includes(kind) ? 12 : 3)) {
      const dice = new Dice(seed * 100 + KINDS.indexOf(kind))
      const random = randomFareCase(dice)
      const start = random.settings.depart < 3600 || random.settings.depart > 80_000 ? 86_400 - 420 : 7 * 3600
      const zips: Record<string, Uint8Array> = {}
      for (const feed of random.feeds) {
        if (dice.chance(0.4)) feed.faresV2 = randomFaresV2(dice, feed)
        else if (dice.chance(0.85)) feed.faresV1 = randomRouteZones(dice)
        zips[feed.name] = await zipOf(tablesOfFeed(feed, () => dice.chance(0.2)))
      }
      const { workspace, publish } = await projectOf(zips)
      const changes = randomChanges(dice, workspace.worldUnder(BASELINE), start, kind)
      const under = FARE_CHANGES.includes(changes[0]?.kind) && dice.chance(0.3) ? 1 : 0
      const { zip, lost } = await publish(changes.slice(under), changes.slice(0, under), 'USD')
      const written =
        random.feeds.length === 1
          ? { feed0: zip }
          : Object.fromEntries(
              Object.entries(unzipSync(zip)).map(([name, bytes]) => [name.replace('.zip', ''), bytes]),
            )
      for (const each of Object.values(written)) Object.values(textsOf(each)).forEach(rowsOf)
      const again = await projectOf(written)

      // Where GTFS cannot say the fares, the service must still be the same.
      const isExact = lost.length === 0
      if (isExact && changes.length > 0) seen.exact++
      const { feeds, setup } = workspace.worldOf({ scenario: 'Plan' })
      const stops = feeds.flatMap(({ name, stops, patterns }) =>
        patterns.flatMap((pattern) => pattern.stops.map((stop) => `${name}:${stops[stop].id}`)),
      )
      const hasYouth = setup.designs.at(-1)?.categories?.length && setup.designs.at(-1)?.routes === null
      for (let asked = 0; asked < 12; asked++) {
        const [from, to] = [dice.pick(stops), dice.pick(stops)]
        const question: Question = {
          from,
          to,
          date: isoDay(DATE - dice.pick([0, 0, 1, 3])),
          depart: start - 300,
          window: 1200,
          maxAccess: 0,
          maxRides: 3,
          maxTransferWalk: dice.pick([0, 250]),
          missingFare: '9',
          ...(isExact && hasYouth && dice.chance(0.5) && { riderCategory: 'Youth' }),
        }
        if (from === to) continue
        const [wanted, got] = [
          answer(workspace, { ...question, scenario: 'Plan' }),
          answer(again.workspace, question),
        ]
        const told = `seed ${seed}: ${JSON.stringify(question)} after ${changes.map((each) => each.kind).join()}`
        if (isExact) expect(got, told).toEqual(wanted)
        else expect(got.at(0)?.time, told).toBe(wanted.at(0)?.time)
        seen.journeys += wanted.length
      }
    }
    expect(seen.exact).toBeGreaterThan(0)
    expect(seen.journeys).toBeGreaterThan(10)
  },
)
