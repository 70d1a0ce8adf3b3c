import type { Side } from '../shared/api/scenario'
import { BASELINE } from '../shared/baseline'
import { compareDecimals } from '../shared/budget'
import { whatMoved, type Digest, type Moved } from '../shared/comparison'
import { formatDate } from '../shared/format'
import { unitFormat } from '../shared/formatUnits'
import { compareTimes, OBJECTIVE_WORDS } from '../shared/objectives'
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

  const { verdict, cheapest, sameUnits } = whatMoved(before, { ...after, objective })
  if (verdict === 'same') return VERDICTS.same
  const steps = differences(before, after, locale)
  const [time, fare] = [steps.fastest ?? '', steps.cheapest ?? '']
  const words = OBJECTIVE_WORDS[objective]
  const [subject, better] =
    objective === 'fastest'
      ? ['The fastest journey', 'quicker']
      : [`The ${words.best.toLowerCase()}`, words.better]
  const lost = compareTimes(after.points[0].time, before.points[0].time, objective)
  const clauses = [
    `${subject} is ${time ? `${time.slice(1)} ${lost > 0 ? words.worse : better}` : 'unchanged'}`,
  ]
  if (sameUnits) {
    const [was, is] = [cheapest.before, cheapest.after].map((cost) => format.cost(cost ?? 0))
    const lowest = after.costUnit === 'money' ? 'the cheapest fare' : 'the least cost'
    clauses.push(
      `${lowest} ${fare ? `${fare.startsWith('+') ? 'rises' : 'falls'} from ${was} to ${is}` : `stays ${is}`}`,
    )
  }
  // Where neither end of the frontier shows the gain or the loss, it lies between them.
  const gain =
    sameUnits && lost >= 0 && !fare.startsWith('−') ? largestSaving(before, after, objective) : null
  const loss =
    sameUnits && lost <= 0 && !fare.startsWith('+') ? largestSaving(after, before, objective) : null
  const between = (cost: string, was: number, is: number): string =>
    `For up to ${format.cost(cost)}, the best ${objective === 'fastest' ? 'time' : words.time.toLowerCase()} goes from ${format.pointTime(was)} to ${format.pointTime(is)}.`
  return [
    `${VERDICTS[verdict]} ${clauses.join(' and ')}.`,
    ...(gain ? [between(gain.cost, gain.slow, gain.fast)] : []),
    ...(loss ? [between(loss.cost, loss.fast, loss.slow)] : []),
  ].join(' ')
}

/** The fare at which `faster` beats `slower` by most time, among those at which both have a journey. */
function largestSaving(
  slower: Digest,
  faster: Digest,
  objective: Objective,
): { cost: string; slow: number; fast: number } | null {
  const savings = faster.points.flatMap(({ cost, time: fast }) => {
    const slow = slower.points.find((point) => compareDecimals(point.cost, cost) <= 0)?.time ?? fast
    const saved = compareTimes(slow, fast, objective)
    return saved > 0 ? [{ cost, slow, fast, saved }] : []
  })
  return savings.sort((a, b) => b.saved - a.saved).at(0) ?? null
}
