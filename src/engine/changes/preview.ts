import type { Day } from '../../core/days'
import { InputError } from '../../core/errors'
import type { FareDesign } from '../../core/fares/design/design'
import { type Difference, differencesAmong, sampleJourneys } from '../../core/fares/design/differences'
import { startOf } from '../../core/fares/design/sketch-periods'
import { type FareRide, stopsOf } from '../../core/fares/model'
import { routeName } from '../../core/fares/names'
import { type Pricing, pricingOf, riderOptions } from '../../core/fares/pricing'
import { chosen } from '../../core/fares/v2/riders'
import { calendarOf } from '../../core/transit/calendar'
import { type Network, networkOf } from '../../core/transit/network'
import type { ChangePreview, ChangeRef } from '../../shared/api/scenario'
import { effectInWords, shortfallInWords } from '../../shared/describeChange'
import { formatCount } from '../../shared/format'
import { changesCourse, newStopsOf } from '../../shared/newStops'
import type { Change, Scenario } from '../../shared/scenario'
import { applied, type World } from '../scenarios'
import { priceInWords } from '../timetable/naming'
import { courseChangeInWords, zonesInWords } from './courses'
import { effectsOf } from './effects'

const MOST_EXAMPLES = 3

/** What it would do to put `change` at `index` of the last layer. */
export function previewOf(world: World, layers: Scenario[], index: number, change: Change): ChangePreview {
  const { name, changes } = layers[layers.length - 1]
  const drafted = layers.with(-1, { name, changes: changes.toSpliced(index, 1, change) })
  const isDraft = (ref: ChangeRef): boolean => ref.scenario === name && ref.index === index
  const effects = effectsOf(world, drafted).flatMap((effect) => {
    if (isDraft(effect)) return [`This change ${shortfallInWords(effect)}`]
    return effect.by.some(isDraft) && !effect.carriedOver ? [effectInWords(effect)] : []
  })
  if (changesCourse(change) || change.kind === 'move-stop' || newStopsOf(change).length > 0) {
    const earlier = [...layers.slice(0, -1).flatMap((layer) => layer.changes), ...changes.slice(0, index)]
    return {
      effects,
      fares: [],
      ...serviceChanges(
        applied(world, earlier, () => {}),
        change,
      ),
    }
  }
  if (change.kind !== 'fares') return { effects, fares: [] }
  const [before, after] = [layers, drafted].map((side) =>
    applied(
      world,
      side.flatMap((layer) => layer.changes),
      () => {},
    ),
  )
  try {
    return { effects, fares: fareChanges(before, after, change.design) }
  } catch (error) {
    if (error instanceof InputError) return { effects, fares: [error.message] }
    throw error
  }
}

function serviceChanges(before: World, change: Change): Pick<ChangePreview, 'service' | 'fault'> {
  let fault: string | undefined
  const after = applied(before, [{ ...change, off: false }], (message) => (fault = message))
  if (fault) return { fault }
  const course = changesCourse(change) ? courseChangeInWords(before, after, change.route) : []
  return { service: [...course, ...zonesInWords(change, after)] }
}

function fareChanges(before: World, after: World, design: FareDesign): string[] {
  const network = networkOf(before.feeds)
  const is = pricingOf(networkOf(after.feeds), {}, after.setup)
  const was = pricingOf(network, {}, before.setup)
  if (was.unit === 'boardings')
    return ['Journeys will be compared by these fares, and no longer by boardings.']
  const journeys = sampleJourneys(network)
  const differences = differencesAmong(journeys, was, is)
  const sample = `${formatCount(journeys.length, 'en')} sample journeys`
  const moved = differences.filter(({ isSameAmount }) => !isSameAmount)
  const settled = differences.filter(({ isSameAmount, after }) => isSameAmount && !after.estimated).length
  const count = moved.length === 0 ? 'none' : formatCount(moved.length, 'en')
  const estimates =
    settled === 0 ? '' : ` ${formatCount(settled, 'en')} keep their fare, which is no longer an estimate.`
  // One example of each kind: by its rides, whether it stays seated, and whether it was an estimate.
  const examples = new Map<string, Difference>()
  for (const difference of moved) {
    const { rides } = difference
    const kind = difference.before.estimated ? 'estimate' : `${rides.length} ${rides[0].parts.length}`
    if (!examples.has(kind)) examples.set(kind, difference)
  }
  return [
    `Of ${sample}${design.periods?.length ? ' at noon' : ''}, ${count} would cost more or less than now.${estimates}`,
    ...variedChanges(network, journeys, [before, after], design),
    ...(was.currency === is.currency ? [] : [`Fares will be in ${is.currency}.`]),
    ...[...examples.values()].slice(0, MOST_EXAMPLES).map((each) => exampleInWords(network, each, was, is)),
  ]
}

/** The same count for journeys that start with each period, and for each rider category. */
function variedChanges(
  network: Network,
  journeys: FareRide[][],
  worlds: World[],
  design: FareDesign,
): string[] {
  const { periods = [], categories = [] } = design
  if (periods.length + categories.length === 0) return []
  const typical = calendarOf(network)?.typical ?? 0
  const networks = worlds.map(({ feeds }) => networkOf(feeds))
  const count = (sample: FareRide[][], date: Day, category?: string): string => {
    const [was, is] = worlds.map(({ setup }, side) => {
      const riderCategory = chosen(riderOptions(networks[side], setup).categories, category)?.id
      return pricingOf(networks[side], { date, riderCategory }, setup)
    })
    const moved = differencesAmong(sample, was, is).filter(({ isSameAmount }) => !isSameAmount).length
    return moved === 0 ? 'none' : formatCount(moved, 'en')
  }
  const counts = [
    ...periods.map((period) => {
      const { date, time } = startOf(period, typical)
      return `in "${period.name}" ${count(
        journeys.map((rides) => startingAt(rides, time)),
        date,
      )}`
    }),
    ...categories.map(({ name }) => `for "${name}" ${count(journeys, typical, name)}`),
  ]
  return [`Of the same journeys, ${new Intl.ListFormat('en-GB').format(counts)} would.`]
}

function startingAt(rides: FareRide[], time: number): FareRide[] {
  const shift = time - rides[0].departure
  return rides.map((ride) => ({ ...ride, departure: ride.departure + shift, arrival: ride.arrival + shift }))
}

function exampleInWords(
  network: Network,
  { rides, before, after }: Difference,
  was: Pricing,
  is: Pricing,
): string {
  const legs = rides.map((ride) => {
    const stops = stopsOf(ride)
    const [from, to] = [stops[0], stops[stops.length - 1]].map((stop) => network.stops[stop].name)
    return `${ride.parts.map(({ route }) => routeName(network, route)).join(' running on as ')} from ${from} to ${to}`
  })
  const gap = rides.length > 1 ? `, boarded ${(rides[1].departure - rides[0].departure) / 60} min apart` : ''
  const fare = ({ amount, estimated }: Difference['before'], pricing: Pricing): string =>
    `${estimated ? 'an estimated ' : ''}${priceInWords(amount, pricing)}`
  return `From ${fare(before, was)} to ${fare(after, is)}: route ${legs.join(', then ')}${gap}.`
}
