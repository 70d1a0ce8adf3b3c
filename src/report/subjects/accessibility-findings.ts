import { changesOf, gainsAndLosses, summarize } from '../../shared/accessibility'
import { formatAmount, formatShare, formatSigned } from '../../charts/figures'
import { columnInWords, whomInWords } from '../../shared/columnWords'
import type { Content, Side } from '../model'
import { fareCaveat, listInWords } from '../phrases'
import { leadOf } from './comparison-findings'

export interface AccessStory {
  /** "jobs" */
  opportunity: string
  total: number
  /** For each side, what each origin reaches. */
  values: number[][]
  weights: number[]
  /** The column of `weights`, or null where origins count the same. */
  weight: string | null
  /** "within 45 min" */
  limits: string
  sides: Side[]
}

export function accessSummary(story: AccessStory, locale?: string): Pick<Content, 'findings' | 'headlines'> {
  const { opportunity, total, values, weights, weight, limits, sides } = story
  const [first, last] = [values[0], values[values.length - 1]].map((each) => summarize(each, weights))
  if (!first || !last) {
    const cause = weight === null ? 'There are no origins' : `The origins have no ${columnInWords(weight)}`
    return {
      findings: [
        `${cause}, so no average can be given.`,
        `The map shows the ${opportunity} that each origin reaches ${limits}.`,
      ],
      headlines: [],
    }
  }
  const amount = (value: number): string => formatAmount(value, locale)
  const share = (value: number): string => formatShare(value, locale)
  const whom = whomInWords(weight)
  const average =
    weight === null ? 'on average over the origins' : `on average, weighted by ${columnInWords(weight)}`
  const caveat = fareCaveat(sides.map(({ applied }) => applied))

  if (sides.length === 1) {
    const ofAll = total > 0 ? `, which is ${share(last.mean / total)} of the ${amount(total)} in all` : ''
    return {
      findings: [
        `A rider can reach ${amount(last.mean)} ${opportunity} ${limits} (${average})${ofAll}.`,
        `The median over ${whom} is ${amount(last.median)}.`,
        `${last.withNone > 0 ? `None at all can be reached by ${share(last.withNone)} of ${whom}` : `Some are within reach of all ${whom}`}${caveat}.`,
      ],
      headlines: [
        {
          label: 'Average within reach',
          value: amount(last.mean),
          note: `Of ${amount(total)} ${opportunity}`,
        },
        { label: 'Median', value: amount(last.median), note: `Over ${whom}` },
        { label: 'With none in reach', value: share(last.withNone), note: `Of ${whom}` },
      ],
    }
  }

  const { gain, lose, same } = gainsAndLosses(changesOf(values[0], values[1]), weights)
  const change = last.mean - first.mean
  const relative =
    first.mean > 0 ? `, a ${change > 0 ? 'rise' : 'fall'} of ${share(Math.abs(change) / first.mean)}` : ''
  const groups = listInWords([
    gain.weight > 0 && `rises for ${share(gain.share)} of ${whom} (by ${amount(gain.meanChange)} on average)`,
    lose.weight > 0 &&
      `falls for ${share(lose.share)} of ${whom} (by ${amount(-lose.meanChange)} on average)`,
    same.weight > 0 && `stays the same for ${same.share === 1 ? `all ${whom}` : 'the rest'}`,
  ])
  return {
    findings: [
      `${leadOf(sides)}, a rider can reach ${amount(last.mean)} ${opportunity} ${limits} (${average}), ${change === 0 ? 'as many as before' : `against ${amount(first.mean)} before${relative}`}.`,
      `Access ${groups}${caveat}.`,
    ],
    headlines: [
      { label: 'Average within reach', value: amount(last.mean), note: `Before: ${amount(first.mean)}` },
      { label: 'Change', value: formatSigned(change, amount), note: `Of ${amount(total)} ${opportunity}` },
      { label: 'Gain', value: share(gain.share), note: `Of ${whom}` },
      { label: 'Lose', value: share(lose.share), note: `Of ${whom}` },
    ],
  }
}
