import type { Side } from '../shared/api/scenario'
import { BASELINE } from '../shared/baseline'
import { compareDecimals } from '../shared/budget'
import { whatMoved, type Digest, type Moved } from '../shared/comparison'
import { formatDate } from '../shared/format'
import { unitFormat } from '../shared/formatUnits'
import type { Objective } from '../shared/question'
import type { SideName } from './comparisonLayout'

export const SIDE_TITLES: Record<SideName, string> = { before: 'Before', after: 'After' }

export const VERDICT_NAMES: Record<Moved['verdict'], string> = {
  same: 'No change',
  better: 'Better',
  worse: 'Worse',
  mixed: 'Mixed',
  incomparable: 'Fares not comparable',
}

/** Names the sides by what sets them apart. Give each its date, if the dates are to count. */
export function sideNames(before: Side, after: Side, locale?: string): Record<SideName, string> {
  const [first, second] = [before, after].map(({ scenario, date, feeds }) => [
    scenario ?? BASELINE,
    feeds?.join(' + ') ?? 'All feeds',
    date ? formatDate(date, 'weekday', locale) : '',
  ])
  const nameOf = (parts: string[], otherwise: string): string =>
    parts.filter((part, index) => part && first[index] !== second[index]).join(', ') || otherwise
  return { before: nameOf(first, SIDE_TITLES.before), after: nameOf(second, SIDE_TITLES.after) }
}

/** After less before, signed: "−4 min", "+$0.25". Empty for no change, and null where there is no saying. */
export function differences(
  before: Digest,
  after: Digest,
  locale?: string,
): Record<'fastest' | 'cheapest', string | null> {
  const { fastest, cheapest, sameUnits } = whatMoved(before, after)
  const format = unitFormat({ ...after, objective: 'fastest' }, locale)
  const signed = (pair: typeof fastest | typeof cheapest, write: (size: number) => string): string | null => {
    if (pair.before === null || pair.after === null) return null
    const step = Number((Number(pair.after) - Number(pair.before)).toFixed(9))
    return step === 0 ? '' : (step < 0 ? '−' : '+') + write(Math.abs(step))
  }
  return {
    fastest: signed(fastest, format.duration),
    cheapest: sameUnits ? signed(cheapest, format.cost) : null,
  }
}

const VERDICTS: Record<Moved['verdict'], string> = {
  same: 'Times and fares stay the same.',
  better: 'Riders are better off.',
  worse: 'Riders are worse off.',
  mixed: 'Some riders gain and some lose.',
  incomparable: 'The fares are in different units, so only times compare.',
}

/** The finding, in a few sentences. */
export function describeMoved(before: Digest, after: Digest, objective: Objective, locale?: string): string {
  const format = unitFormat({ ...after, objective }, locale)
  if (after.points.length === 0)
    return before.points.length === 0
      ? 'There is no journey on either side.'
      : 'Riders are worse off: there is no longer any journey.'
  if (before.points.length === 0)
    return `Riders are better off: there was no journey, and now there is one, at best ${format.point(after.points[0])}.`

  const { verdict, cheapest, sameUnits } = whatMoved(before, after)
  if (verdict === 'same') return VERDICTS.same
  const steps = differences(before, after, locale)
  const [time, fare] = [steps.fastest ?? '', steps.cheapest ?? '']
  const [subject, less, more] =
    objective === 'earliest'
      ? ['The first arrival', 'earlier', 'later']
      : ['The fastest journey', 'quicker', 'slower']
  const clauses = [
    `${subject} is ${time ? `${time.slice(1)} ${time.startsWith('+') ? more : less}` : 'unchanged'}`,
  ]
  if (sameUnits) {
    const [was, is] = [cheapest.before, cheapest.after].map((cost) => format.cost(cost ?? 0))
    const lowest = after.costUnit === 'money' ? 'the cheapest fare' : 'the least cost'
    clauses.push(
      `${lowest} ${fare ? `${fare.startsWith('+') ? 'rises' : 'falls'} from ${was} to ${is}` : `stays ${is}`}`,
    )
  }
  // Where neither end of the frontier shows the gain or the loss, it lies between them.
  const shows = (sign: string): boolean => [time, fare].some((step) => step.startsWith(sign))
  const gain = sameUnits && !shows('−') ? largestSaving(before, after) : null
  const loss = sameUnits && !shows('+') ? largestSaving(after, before) : null
  const between = (cost: string, was: number, is: number): string =>
    `For up to ${format.cost(cost)}, the best ${objective === 'earliest' ? 'arrival' : 'time'} goes from ${format.pointTime(was)} to ${format.pointTime(is)}.`
  return [
    `${VERDICTS[verdict]} ${clauses.join(' and ')}.`,
    ...(gain ? [between(gain.cost, gain.slow, gain.fast)] : []),
    ...(loss ? [between(loss.cost, loss.fast, loss.slow)] : []),
  ].join(' ')
}

/** The fare at which `faster` beats `slower` by most time, among those at which both have a journey. */
function largestSaving(slower: Digest, faster: Digest): { cost: string; slow: number; fast: number } | null {
  const savings = faster.points.flatMap(({ cost, time: fast }) => {
    const slow = slower.points.find((point) => compareDecimals(point.cost, cost) <= 0)?.time ?? fast
    return slow > fast ? [{ cost, slow, fast }] : []
  })
  return savings.sort((a, b) => b.slow - b.fast - (a.slow - a.fast)).at(0) ?? null
}
