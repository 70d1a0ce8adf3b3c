import { summarize } from '../../shared/accessibility'
import { formatAmount, formatShare } from '../../charts/figures'
import { type ReachColoring, travelFormat } from '../../charts/placeMaps'
import { whomInWords } from '../../shared/columnWords'
import { formatAmountOf, formatCount } from '../../shared/format'
import { faresCompare, tally, type Total } from '../../shared/reach'
import type { Side } from '../model'
import { fareCaveat, listInWords } from '../phrases'
import { leadOf } from './comparison-findings'

export interface ReachStory {
  origin: string
  noun: 'stop' | 'place' | 'street point'
  /** "within 45 min" */
  limits: string
  coloring: ReachColoring
  /** For each side: the places, and then their opportunities. */
  totals: Total[][]
  sides: Side[]
  /** For points on the streets, the kilometres that each stands for. They lie closest where paths do, so are not counted. */
  lengths?: number[]
}

const MOST_NAMED_COLUMNS = 3

/** Of the places within reach. Null where there are none. */
export function medianOf(values: (number | null)[], weights?: number[]): number | null {
  const reached = values.flatMap((value, place) =>
    value === null ? [] : [{ value, weight: weights?.[place] ?? 1 }],
  )
  return (
    summarize(
      reached.map(({ value }) => value),
      reached.map(({ weight }) => weight),
    )?.median ?? null
  )
}

function oneReach(
  { origin, noun, limits, coloring, totals, sides, lengths }: ReachStory,
  locale?: string,
): string[] {
  const [{ within, total }, ...opportunities] = totals[0]
  const { applied } = sides[0]
  const all = lengths ? 'streets' : formatAmountOf(total, noun, locale)
  const median = medianOf(coloring.sides[0], lengths)
  if (median === null)
    return [
      `From ${origin}, none of the ${all} can be reached ${limits}.`,
      'Wider limits, or another date or time, may bring some within reach.',
    ]
  const format = travelFormat(applied, locale)
  const half =
    coloring.measure === 'time' ? `within ${format.duration(median)}` : `for at most ${format.cost(median)}`
  if (lengths) {
    const [streets] = opportunities
    const [part, whole] = [streets.within, streets.total].map((length) => formatAmount(length, locale))
    return [
      `From ${origin}, ${part} of ${whole} kilometres of streets (${formatShare(streets.within / streets.total, locale)}) can be reached ${limits}.`,
      `At least half of that length is reached ${half}${fareCaveat([applied])}.`,
    ]
  }
  const shares = opportunities
    .filter((column) => column.total > 0)
    .slice(0, MOST_NAMED_COLUMNS)
    .map(
      (column) =>
        `${formatShare(column.within / column.total, locale)} of ${whomInWords(column.name)} (${formatAmount(column.within, locale)})`,
    )
  return [
    `From ${origin}, ${formatCount(within, locale)} of ${all} (${formatShare(within / total, locale)}) can be reached ${limits}.`,
    ...(shares.length > 0 ? [`That takes in ${listInWords(shares)}.`] : []),
    `${within === 1 ? 'It is' : `At least half of those ${noun}s are`} reached ${half}${fareCaveat([applied])}.`,
  ]
}

function twoReaches(
  { origin, noun, limits, coloring, totals, sides, lengths }: ReachStory,
  locale?: string,
): string[] {
  const [before, after] = totals.map((side) => side[lengths ? 1 : 0])
  const analyses = sides.map(({ applied }) => applied)
  const { better, worse, same, gained, lost } = tally(coloring.values, lengths)
  const figure = (amount: number): string =>
    lengths ? `${formatAmount(amount, locale)} km` : formatCount(amount, locale)
  const count = (amount: number): string => (amount === 0 ? 'none' : figure(amount))
  const named = (amount: number): string =>
    lengths ? `${figure(amount)} of streets` : formatAmountOf(amount, noun, locale)
  const isOne = (amount: number): boolean => !lengths && amount === 1
  const fareWords =
    analyses[0].costUnit === 'boardings'
      ? ['with fewer boardings', 'with more']
      : ['more cheaply', 'at a higher fare']
  const [up, down] = coloring.measure === 'time' ? ['faster', 'more slowly'] : fareWords
  const inBoth = better + worse + same
  const was =
    before.within === after.within
      ? `as ${lengths ? 'much' : 'many'} as before`
      : `against ${count(before.within)} before`
  const moves = listInWords([
    better > 0 && `${count(better)} ${up}`,
    worse > 0 && `${count(worse)} ${down}`,
    same > 0 && `${count(same)} as before`,
  ])
  const edges = listInWords([
    gained > 0 && `${named(gained)} ${isOne(gained) ? 'comes' : 'come'} within reach`,
    lost > 0 && `${named(lost)} ${isOne(lost) ? 'falls' : 'fall'} out of reach`,
  ])
  const caveat = faresCompare(analyses)
    ? fareCaveat(analyses)
    : '; the fares are in different units, so only times are compared'
  return [
    `${leadOf(sides)}, ${count(after.within)} of ${named(after.total)} can be reached from ${origin} ${limits}, ${was}.`,
    ...(inBoth > 0 ? [`Of the ${named(inBoth)} within reach either way, a rider gets to ${moves}.`] : []),
    `${edges || `No ${lengths ? 'street' : noun} comes within reach or falls out of it`}${caveat}.`,
  ]
}

export function reachFindings(story: ReachStory, locale?: string): string[] {
  return story.sides.length === 1 ? oneReach(story, locale) : twoReaches(story, locale)
}
