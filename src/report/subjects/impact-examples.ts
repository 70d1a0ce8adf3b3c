import { upgradesAt } from '../../core/analysis/impact/choice'
import { quietly } from '../../core/task'
import type { Answer } from '../../shared/answer'
import { formatDuration, formatServiceTime } from '../../shared/format'
import type { Impact, PairEffect, Proposal, SideBasis } from '../../shared/impact'
import type { ImpactFormat } from '../../shared/impactWords'
import { shiftInWords } from '../../shared/impactTables'
import type { Context, Part } from '../model'
import { leading, placeInWords } from '../phrases'
import { titleUnder } from './impact-parts'
import { legsPart } from './journey-parts'
import { Journeys } from './journeys'

/** For all proposals together, but each has at least one. */
const MOST_EXAMPLES = 4
/** Fares have at most so many decimals. */
const DECIMALS = 4
/** So many pairs are searched for one that shows a kind of change. */
const MOST_TRIED = 6

/** Times are in seconds. All is null on a side with no journey. */
type Trip = Record<'fare' | 'time', number | null>

const exceeds = (a: number | null, b: number | null, by: number): boolean =>
  a !== null && b !== null && a - b >= by
const LEAST = { fare: 0.005, time: 60 }

const KINDS: [title: string, holds: (before: Trip, after: Trip) => boolean][] = [
  ['a trip that can no longer be made', (_, after) => after.fare === null],
  ['a trip that costs more', (before, after) => exceeds(after.fare, before.fare, LEAST.fare)],
  ['a trip that costs less', (before, after) => exceeds(before.fare, after.fare, LEAST.fare)],
  ['a trip that takes longer', (before, after) => exceeds(after.time, before.time, LEAST.time)],
  ['a trip that is quicker', (before, after) => exceeds(before.time, after.time, LEAST.time)],
]

const meanOn = (side: 'before' | 'after', { fare, time }: PairEffect): Trip => ({
  fare: fare[side],
  time: time[side],
})

/** The point that the model's rider takes. Points come in order of time, so the last is the cheapest. */
function chosenPoint({ points }: Answer, valueOfTime: number): number {
  const upgrades = upgradesAt(valueOfTime, DECIMALS)
  const units = (point: number): number => Math.round(Number(points[point].cost) * 10 ** DECIMALS)
  let chosen = points.length - 1
  for (let point = chosen - 1; point >= 0; point--)
    if (upgrades(units(point) - units(chosen), points[chosen].time - points[point].time)) chosen = point
  return chosen
}

/** What a rider takes who is ready as the window opens. Null where one could walk, which hides journeys from the search. */
function journeyPart(
  impact: Impact,
  side: SideBasis & Pick<Proposal, 'target'>,
  { from, to }: PairEffect,
  write: ImpactFormat,
  { workspace, task, locale }: Context,
): (Trip & { part: Part }) | null {
  const { settings, target } = side
  const engine = workspace.engine(settings, target && [{ kind: 'scale-fares', percent: target.percent }])
  const question = {
    ...settings,
    ...(from.isStop && to.isStop && { maxAccess: 0 }),
    objective: 'earliest' as const,
    window: settings.maxDuration,
    from: from.key,
    to: to.key,
  }
  const journeys = new Journeys(engine.solve(question, quietly(task)), engine, 1)
  const { answer } = journeys
  const name = side === impact.first ? 'Today' : `Under “${side.name}”`
  if (answer.points.length === 0)
    return { fare: null, time: null, part: { label: `${name} there is no journey.` } }
  if (
    answer.points.some((_, point) =>
      journeys.typical(point).journey.legs.every(({ kind }) => kind === 'walk'),
    )
  )
    return null
  const point = chosenPoint(answer, impact.model.valueOfTime)
  const { cost, time } = answer.points[point]
  const minutes = Math.floor((time - (answer.settings.depart ?? 0)) / 60)
  const { listing, text } = legsPart(journeys, point, name, locale)
  const label = `${name}: ${write.fare(Number(cost))} and ${formatDuration(minutes * 60)}, with the first wait`
  return { fare: Number(cost), time: minutes * 60, part: { label, listing, footnote: text, whole: true } }
}

/** For each way to change, the pair that matters most among those whose mean and whose example both change so. */
export function exampleParts(impact: Impact, write: ImpactFormat, context: Context): Part[] {
  const { first, proposals, settings } = impact
  const most = Math.max(1, Math.floor(MOST_EXAMPLES / proposals.length))
  const engine = context.workspace.engine(settings)
  function examplesOf(proposal: Proposal): Part[] {
    const candidates = [...proposal.pairs.byRevenue, ...proposal.pairs.byTime]
    const keyOf = ({ from, to }: PairEffect): string => [from.key, to.key].sort().join('\n')
    const shown = new Set<string>()
    const examples: Part[] = []
    for (const [title, holds] of KINDS) {
      const pairs = candidates.filter(
        (pair) => !shown.has(keyOf(pair)) && holds(meanOn('before', pair), meanOn('after', pair)),
      )
      for (const pair of pairs.slice(0, examples.length < most ? MOST_TRIED : 0)) {
        const [before, after] = [first, proposal].map((side) =>
          journeyPart(impact, side, pair, write, context),
        )
        if (!before?.part.listing || !after || !holds(before, after)) continue
        shown.add(keyOf(pair))
        const ends = leading([pair.from, pair.to].map((end) => placeInWords(end, engine)).join(' to '))
        const means =
          pair.fare.after === null
            ? ''
            : ` On average: ${shiftInWords(pair.fare, write.fare)}, and ${shiftInWords(pair.time, write.time)}.`
        const text = `${ends}, with ${write.trips(pair.before.trips)} trips today.${means}`
        examples.push({
          ...before.part,
          subheading: titleUnder(impact, proposal, title),
          text,
          next: after.part,
        })
        break
      }
    }
    return examples
  }
  // Where every row has a departure time of its own, there is no one minute to show.
  const parts = settings.depart === undefined ? [] : proposals.flatMap(examplesOf)
  if (parts.length === 0) return []
  const text = `Each is what one rider takes who is ready at ${formatServiceTime(settings.depart ?? 0)}. The averages are over all the riders of that journey, who set out at other minutes too.`
  return [{ heading: 'Example journeys', text }, ...parts]
}
