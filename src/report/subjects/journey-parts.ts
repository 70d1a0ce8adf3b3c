import type { Journey, Leg, Place } from '../../shared/answer'
import { quietly } from '../../core/task'
import { formatSigned } from '../../charts/figures'
import { capitalized } from '../../charts/placeMaps'
import { formatAmountOf, formatCount, formatDistance, formatJourneyCount } from '../../shared/format'
import { formatRoutes, unitFormat } from '../../shared/formatUnits'
import { stopNamer } from '../../shared/places'
import { offStreetsNote } from '../../shared/words'
import type { TracedJourney } from '../figures/journey-map'
import type { Listing, Part, Words } from '../model'
import { countInWords, cutInWords } from '../phrases'
import { type Journeys, routesOf } from './journeys'

const FEWEST_OPTIONS = 5
/** A table with more rows than this may go on over the page. */
export const SHORT_TABLE = 12

/** Stops of one name are told apart among about so many of a list's first, and within each journey. */
const MOST_COMPARED = 200

const stopsOf = ({ legs }: Journey): Place[] =>
  legs.flatMap((leg) => (leg.kind === 'ride' ? [leg.from, leg.to] : []))

export function pointsPart({ answer, chosen }: Journeys, locale?: string): Part {
  const format = unitFormat(answer, locale)
  const { points } = answer
  const hasOptions = points.some(({ options }) => options.length > 0)
  const columns: Listing['columns'] = [
    { title: 'Point', kind: 'brief' },
    { title: format.timeTitle, kind: 'figure' },
    { title: format.costTitle, kind: 'figure' },
    { title: 'Journeys', kind: 'figure' },
    ...(hasOptions ? [{ title: 'Most often by' }] : []),
    ...(points.length > 1 ? [{ title: 'Against the next point' }] : []),
  ]
  const rows = points.map((point, index) => ({
    marked: points.length > 1 && index === chosen?.point,
    cells: [
      String(index + 1),
      format.pointTime(point.time),
      format.cost(point.cost),
      countInWords(point, locale),
      ...(hasOptions ? [point.options[0].routes] : []),
      ...(points.length > 1
        ? [index + 1 < points.length ? format.priceOfSpeed(point, points[index + 1]).sentence : '–']
        : []),
    ],
  }))
  return { listing: { columns, rows: () => rows }, whole: rows.length <= SHORT_TABLE }
}

/** Nothing where no point has more than the one option that the table of points gives. */
export function optionsParts({ answer, limit }: Journeys, locale?: string): Part[] {
  if (answer.points.every(({ options }) => options.length <= 1)) return []
  const format = unitFormat(answer, locale)
  const most = Math.max(limit, FEWEST_OPTIONS)
  const rows = answer.points.flatMap((point, index) => {
    const { options, moreOptions, exact } = point
    const cut = cutInWords({ count: String(options.length), exact: !moreOptions }, most, locale)
    const listed = options.slice(0, most).map(({ routes, count }, at) => ({
      cells: [
        at === 0 ? `${index + 1}. ${format.point(point)}` : '',
        routes,
        countInWords({ count, exact }, locale),
      ],
    }))
    return cut ? [...listed, { cells: ['', `These are the ${cut} options.`, ''] }] : listed
  })
  const columns: Listing['columns'] = [
    { title: 'Point', kind: 'brief' },
    { title: 'Routes' },
    { title: 'Journeys', kind: 'figure' },
  ]
  const text = 'An option is the journeys of a point that use the same routes in the same order.'
  return [
    { heading: 'Options', text, listing: { columns, rows: () => rows }, whole: rows.length <= SHORT_TABLE },
  ]
}

/** The journey that stands for a point on a map. `lead` starts its line of the legend. */
export function tracedOf(journeys: Journeys, point: number, lead: string, locale?: string): TracedJourney {
  const typical = journeys.typical(point)
  const { answer, chosen } = journeys
  const routes =
    answer.points[point].options.length > 0
      ? `, by ${formatRoutes(routesOf(typical.journey)).replace(/^Walk$/, 'walking')}`
      : ''
  const mark = point === chosen?.point ? ' (chosen)' : ''
  return {
    ...typical,
    label: `${lead}${mark}: ${unitFormat(answer, locale).point(answer.points[point])}${routes}`,
  }
}

/** The journey that stands for a point, leg by leg. */
export function legsPart(journeys: Journeys, point: number, lead: string, locale?: string): Part {
  const { answer, chosen, ends } = journeys
  const format = unitFormat(answer, locale)
  const { journey } = journeys.typical(point)
  const stopName = stopNamer(stopsOf(journey))
  const nameOf = (place: Place): string =>
    place.id === null ? (place.key === ends[0].key ? 'the origin' : 'the destination') : stopName(place)
  // Boardings need no column of fares, and an edge's cost needs no reason.
  const width = answer.costUnit === 'boardings' ? 3 : answer.settings.date ? 5 : 4
  function cellsOf(leg: Leg): Words[] {
    const times = [leg.departure, leg.arrival].map(format.clock).join(' – ')
    const stretch =
      leg.kind === 'walk' && nameOf(leg.from) === nameOf(leg.to)
        ? `At ${leg.to.name}`
        : `${leg.from.id === null ? capitalized(nameOf(leg.from)) : nameOf(leg.from)} to ${nameOf(leg.to)}`
    if (leg.kind === 'walk')
      return [times, `Walk ${formatDistance(leg.metres, locale)}${offStreetsNote(leg)}`, stretch, '', '']
    const { route, agency, edge, staysSeated, assumedTimes, fare } = leg
    const remarks = [agency, staysSeated && 'stay seated', assumedTimes && 'times assumed']
      .filter(Boolean)
      .join(', ')
    return [
      times,
      edge !== undefined && !route.name ? `Edge ${edge}` : [route],
      remarks ? `${stretch} (${remarks})` : stretch,
      formatSigned(Number(fare.amount), format.cost),
      capitalized(fare.reason),
    ]
  }
  const columns: Listing['columns'] = [
    { title: 'Time', kind: 'brief' },
    { title: 'By', kind: 'brief' },
    { title: 'From and to' },
    { title: format.costTitle, kind: 'figure' },
    { title: 'Why', kind: 'aside' },
  ]
  const remarks = [
    journey.estimated && 'Its fare is an estimate.',
    journey.revisits && 'It comes back to a stop.',
    ...journey.findings,
  ]
  return {
    subheading: `${lead}: ${format.point(answer.points[point])}`,
    badge: point === chosen?.point ? 'Chosen journey' : undefined,
    text: remarks.filter(Boolean).join(' '),
    listing: {
      columns: columns.slice(0, width),
      rows: () => journey.legs.map((leg) => ({ cells: cellsOf(leg).slice(0, width) })),
    },
    whole: journey.legs.length <= SHORT_TABLE,
  }
}

/** The first journeys of each point, a row for each. */
export function listParts(journeys: Journeys, locale?: string): Part[] {
  const { answer, limit } = journeys
  const format = unitFormat(answer, locale)
  return answer.points.map((point, index) => {
    const cut = cutInWords(point, limit, locale)
    const columns: Listing['columns'] = [
      { title: 'No.', kind: 'figure' },
      { title: 'Leaves', kind: 'brief' },
      { title: 'Arrives', kind: 'brief' },
      { title: point.options.length > 0 ? 'Routes' : 'Edges', kind: 'brief' },
      { title: 'Gets on or off at' },
    ]
    const rows: Listing['rows'] = function* (task) {
      const first: Place[] = []
      for (const { journey } of journeys.list(quietly(task), [index])) {
        for (const stop of stopsOf(journey)) first.push(stop)
        if (first.length >= MOST_COMPARED) break
      }
      for (const { number, journey, chosen } of journeys.list(task, [index])) {
        const rides = journey.legs.filter((leg) => leg.kind === 'ride')
        const names = stopsOf(journey).map(stopNamer([...first, ...stopsOf(journey)]))
        const stretches = names.filter((name, at) => name !== names[at - 1]).join(' › ') || 'None'
        const cells = [
          formatCount(number, locale),
          format.clock(journey.start),
          format.clock(journey.arrival),
          point.options.length > 0 ? routesOf(journey) : rides.map(({ edge }) => edge).join(', '),
          stretches + (journey.estimated ? ' (fare estimated)' : '') + (chosen ? ' (chosen)' : ''),
        ]
        yield { cells, marked: chosen }
      }
    }
    return {
      subheading: `Point ${index + 1}: ${format.point(point)}`,
      text: cut
        ? `The ${cut} journeys.`
        : `${point.count === '1' ? 'Its' : 'All'} ${formatJourneyCount(point, locale)}.`,
      listing: { columns, rows },
      whole: journeys.listedOf(index) <= SHORT_TABLE,
    }
  })
}

/** "One journey of each point", or of those that there is room for. */
export function featuredInWords(shown: number, all: number, locale?: string): string {
  if (all === 1) return 'One of the best journeys'
  return shown === all
    ? 'One journey of each point'
    : `One journey each of ${shown} of the ${formatAmountOf(all, 'point', locale)}`
}

/** Puts a heading over the first of some parts, so that the two cannot land on different pages. */
export function headed(heading: string, parts: Part[]): Part[] {
  return parts.map((part, index) => (index === 0 ? { ...part, heading } : part))
}
