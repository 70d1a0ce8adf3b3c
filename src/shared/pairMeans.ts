import type { PairsComparison } from './api/scenario'
import { whatMoved } from './comparison'
import { formatAmountOf, formatDuration } from './format'
import { impactFormat } from './impactWords'
import type { Objective } from './question'

const TIME_WORDS: Record<Objective, [subject: string, less: string, more: string]> = {
  fastest: ['fastest time', 'shorter', 'longer'],
  earliest: ['earliest arrival', 'earlier', 'later'],
  latest: ['latest departure', 'earlier', 'later'],
}

/** The mean change of the best time and the least fare, each pair counting once. Empty where no pair has both sides. */
export function pairMeansInWords(
  rows: PairsComparison['rows'],
  objective: Objective,
  locale?: string,
): string {
  const served = rows.flatMap((row) =>
    'error' in row || row.before.points.length === 0 || row.after.points.length === 0 ? [] : [row],
  )
  if (served.length === 0) return ''
  const moves = served.map(({ before, after }) => whatMoved(before, after))
  const meanOf = (figure: 'fastest' | 'cheapest'): number =>
    moves.reduce((sum, { [figure]: { before, after } }) => sum + Number(after) - Number(before), 0) /
    moves.length
  const clause = (
    change: number,
    write: (size: number) => string,
    [subject, less, more]: string[],
  ): string => {
    if (Math.abs(change) < 1e-9) return `the ${subject} is the same`
    const size = write(Math.abs(change))
    return `the ${subject} is ${size === write(0) ? 'slightly' : size} ${change < 0 ? less : more}`
  }
  const [{ after: units }] = served
  const fareWords = units.costUnit === 'boardings' ? 'least number of boardings' : 'cheapest fare'
  const clauses = [
    clause(meanOf('fastest'), formatDuration, TIME_WORDS[objective]),
    ...(moves.every(({ sameUnits }) => sameUnits)
      ? [clause(meanOf('cheapest'), impactFormat(units, locale).fare, [fareWords, 'lower', 'higher'])]
      : []),
  ]
  const among =
    served.length === 1
      ? 'For the one pair'
      : `On average over the ${formatAmountOf(served.length, 'pair', locale)}`
  return `${among} with a journey on both sides, ${clauses.join(', and ')}.`
}
