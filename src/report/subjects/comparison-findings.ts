import type { Answer } from '../../shared/answer'
import { compareDecimals } from '../../shared/budget'
import { type Moved, whatMoved } from '../../shared/comparison'
import { formatShortJourneyCount, totalOf } from '../../shared/format'
import { unitFormat } from '../../shared/formatUnits'
import type { Side } from '../model'
import { fareCaveat } from '../phrases'
import { costClause, extremesOf, pointClause, timeClause } from './query-findings'

const VERDICTS: Record<Moved['verdict'], (between: string, measures: string) => string> = {
  same: (between, measures) => `the best choices ${between} are the same in ${measures}`,
  better: (between, measures) =>
    `riders ${between} are better off: every earlier choice is matched or beaten on ${measures}`,
  worse: (between, measures) =>
    `riders ${between} are worse off: some earlier choice is lost, and no new one beats the old on ${measures}`,
  mixed: (between, measures) =>
    `some riders ${between} gain and others lose, depending on how they weigh ${measures}`,
  incomparable: (between) =>
    `journeys ${between} are priced in a different unit, so only their times can be compared`,
}

/** With “Free transfers” in place of “Baseline” */
export const leadOf = ([before, after]: Side[]): string => `With “${after.name}” in place of “${before.name}”`

/** What became of the fastest and of the cheapest journey, where both sides have one. */
function extremesSentence(before: Answer, after: Answer, sameUnits: boolean, locale?: string): string {
  const format = unitFormat(after, locale)
  const { first, lastJourney } = extremesOf(after)
  const [wasTime, time] = [before, after].map(({ points }) => points[0].time)
  const [wasCost, cost] = [before, after].map(({ points }) => points[points.length - 1].cost)
  const fastest =
    time === wasTime
      ? `still ${timeClause(time, after, locale)}`
      : `${timeClause(time, after, locale)} instead of ${format.pointTime(wasTime)}`
  const cheapest =
    sameUnits && compareDecimals(cost, wasCost) === 0
      ? `still ${costClause(cost, after, locale)}`
      : `${costClause(cost, after, locale)} ${sameUnits ? 'instead of' : 'where before it came to'} ${unitFormat(before, locale).cost(wasCost)}`
  return `The ${first} journey ${fastest}, and ${lastJourney} ${cheapest}.`
}

/** `between` is "from A to B". */
export function comparisonFindings(
  answers: Answer[],
  sides: Side[],
  between: string,
  locale?: string,
): string[] {
  const [before, after] = answers
  const caveat = fareCaveat(answers)
  const served = answers.filter(({ points }) => points.length > 0)
  if (served.length === 0) {
    return [
      `No journey was found ${between} within the limits of this search, with either “${sides[0].name}” or “${sides[1].name}”.`,
      after.noResult?.message ?? 'Wider limits may find one.',
    ]
  }
  if (served.length === 1) {
    const [only] = served
    const change = only === after ? 'there is a journey' : 'there is no longer any journey'
    return [
      `${leadOf(sides)}, ${change} ${between} within the limits of this search${only === after ? ', where there was none' : ''}.`,
      `With “${sides[answers.indexOf(only)].name}”, the ${extremesOf(only).first} journey ${pointClause(only.points[0], only, locale)}${fareCaveat(served)}.`,
    ]
  }
  const { verdict, sameUnits } = whatMoved(before, after)
  const [was, is] = answers.map(({ points }) => formatShortJourneyCount(totalOf(points), locale))
  const measures = `time and ${unitFormat(after, locale).costTitle.toLowerCase()}`
  return [
    `${leadOf(sides)}, ${VERDICTS[verdict](between, measures)}.`,
    extremesSentence(before, after, sameUnits, locale),
    `The best choices are offered by ${is}, against ${was.replace(/ journeys?$/, '')} before${caveat}.`,
  ]
}
