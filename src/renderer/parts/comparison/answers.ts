import type { Answer } from '../../../shared/answer'
import { SIDES, type SideName } from '../../../charts/comparisonLayout'
import { SIDE_TITLES } from '../../../charts/comparisonWords'
import type { Side } from '../../../shared/api/scenario'
import type { Question, Settings } from '../../../shared/question'
import { call } from '../../state/host/client'
import { useQuestion } from '../../state/question'
import { partOf, useLiveResult, type LiveResult } from '../../state/useLiveResult'

export type Both<Value> = Record<SideName, Value>

/** Keeps the answers of two sides between the question's places. */
export function useAnswers(
  sides: () => Both<Side> & { settings: Settings },
  wanted: () => boolean,
): LiveResult<Both<Question>, Both<Answer>> {
  const shared = useQuestion()

  function questions(): Both<Question> | null {
    if (!shared.question) return null
    const { from, to } = shared.question
    const { settings, before, after } = sides()
    return { before: { ...settings, ...before, from, to }, after: { ...settings, ...after, from, to } }
  }

  return useLiveResult(
    questions,
    async (asked, task) => {
      const answers: Answer[] = []
      for (const [index, side] of SIDES.entries())
        answers.push(
          await call('query.run', asked[side], partOf(task, index, SIDES.length, SIDE_TITLES[side])),
        )
      return { before: answers[0], after: answers[1] }
    },
    wanted,
  )
}
