import type { Point } from '../../../../shared/answer'
import { judgeBudget, type Budget } from '../../../../shared/budget'
import type { UnitFormat } from '../../../../shared/formatUnits'

/** Words, or words that name a point. */
export type Phrase = string | { point: number; text: string }

export interface Verdict {
  isMet: boolean
  /** What follows "Yes" or "No". */
  phrases: Phrase[]
}

/** More points than this are given as a range. */
const MOST_NAMED = 3

/** Which points are within a budget, or else the least easing of either bound that would bring one in. */
export function verdictOn(
  points: Pick<Point, 'time' | 'cost'>[],
  budget: Budget,
  format: UnitFormat,
): Verdict {
  const { within, inTime, affordable } = judgeBudget(points, budget, format.objective)
  const isStart = format.objective === 'latest'
  const name = (point: number): Phrase => ({ point, text: format.point(points[point]) })

  if (within.length > MOST_NAMED) {
    const [first, last] = [within[0], within[within.length - 1]].map(name)
    return {
      isMet: true,
      phrases: [`${within.length} points are within it, from `, first, ' to ', last, '.'],
    }
  }
  if (within.length > 0) {
    const named = within.flatMap((point, index) => [index === 0 ? '' : ' or ', name(point)])
    return { isMet: true, phrases: ['Within it: ', ...named, '.'] }
  }

  const easings: Phrase[][] = []
  if (affordable !== null) {
    const extra = format.duration(Math.abs(points[affordable].time - (budget.time ?? 0)))
    easings.push([isStart ? `start ${extra} earlier (` : `allow ${extra} longer (`, name(affordable), ')'])
  }
  if (inTime !== null) {
    const extra = format.cost(Number(points[inTime].cost) - Number(budget.cost))
    easings.push([`spend ${extra} more (`, name(inTime), ')'])
  }
  const [one, other] = easings
  const phrases = one
    ? ['To get there, ', ...one, ...(other ? [' or ', ...other] : []), '.']
    : [
        `Both bounds must ease: the ${isStart ? 'latest' : 'quickest'} is `,
        name(0),
        ', the cheapest ',
        name(points.length - 1),
        '.',
      ]
  return { isMet: false, phrases }
}
