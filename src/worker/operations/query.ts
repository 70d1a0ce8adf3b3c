import { InputError } from '../../core/errors'
import type { PathSet } from '../../core/paths/path-set'
import { samplePositions } from '../../core/paths/sample'
import type { Task } from '../../core/task'
import type { Answer, Journey, Sample, Shares, Trace } from '../../shared/answer'
import type { InputOf } from '../../shared/api'
import type { Selection } from '../../shared/api/query'
import type { MapFeature, Stray } from '../../shared/baseMap'
import type { NetworkMap, Overview } from '../../shared/overview'
import type { Question } from '../../shared/question'
import { journeysIn, pathsOf, type Solution } from '../../engine/engine'
import { workspace } from './loaded'

/** A page of very long journeys ends early, which keeps memory flat. */
const MOST_LEGS_IN_PAGE = 10_000
const MOST_JOURNEYS_IN_PAGE = 1000
const MS_FOR_BATCH = 100

function selected(
  { question, point, option }: Selection,
  task: Task,
): { solution: Solution; paths: PathSet; exact: boolean } {
  const solution = workspace().solve(question, task)
  return { solution, paths: pathsOf(solution, point, option), exact: solution.answer.points[point].exact }
}

interface Page {
  offset: string
  limit: number
}

function pageOf(solution: Solution, paths: PathSet, { offset, limit }: Page, task: Task): Journey[] {
  const journeys: Journey[] = []
  let legs = 0
  for (const journey of journeysIn(solution, paths, BigInt(offset), limit)) {
    task.checkpoint()
    journeys.push(journey)
    if ((legs += journey.legs.length) > MOST_LEGS_IN_PAGE) break
  }
  return journeys
}

export const queryOperations = {
  /** It holds even where the baseline's fares cannot be used: each search then says why. */
  'project.overview'(_: null): Overview {
    try {
      return workspace().engine({}).overview()
    } catch (error) {
      if (error instanceof InputError) return workspace().imported.overview()
      throw error
    }
  },

  'project.map': (_: null): NetworkMap => workspace().imported.map(),

  'streets.baseMap': (_: null): MapFeature[] => workspace().streetMaps?.features() ?? [],

  'streets.strays': (_: null): Stray[] => workspace().streetMaps?.strays() ?? [],

  /** As `query.run`, without the further searches that it spends on a question that has no answer. */
  answer: (question: Question, task: Task): Answer => workspace().solve(question, task).answer,

  /**
   * As `answer` for the first of the questions, and for as many more as are quickly done, each with a page for each point.
   * It stops at an answer that may have more to list, so that its search is still kept when that is asked for.
   */
  answers(
    { questions, offset, limit }: Page & { questions: Question[] },
    task: Task,
  ): { answer: Answer; pages: Journey[][] }[] {
    const until = performance.now() + MS_FOR_BATCH
    const answered: { answer: Answer; pages: Journey[][] }[] = []
    let legs = 0
    for (const question of questions) {
      const solution = workspace().solve(question, task)
      const pages: Journey[][] = []
      answered.push({ answer: solution.answer, pages })
      for (const point of solution.answer.points.keys()) {
        const paths = pathsOf(solution, point)
        pages.push(
          BigInt(offset) < paths.count
            ? pageOf(solution, paths, { offset, limit: Math.min(limit, MOST_JOURNEYS_IN_PAGE) }, task)
            : [],
        )
        for (const journey of pages[point]) legs += journey.legs.length
        if (legs > MOST_LEGS_IN_PAGE || pages[point].length === MOST_JOURNEYS_IN_PAGE) return answered
      }
      if (performance.now() > until) break
    }
    return answered
  },

  'query.run'(question: Question, task: Task): Answer {
    const { answer } = workspace().solve(question, task)
    if (answer.noResult?.mends.length !== 0) return answer
    return {
      ...answer,
      noResult: { ...answer.noResult, mends: workspace().engine(question).mends(question, task) },
    }
  },

  'query.journeys'({ offset, limit, ...selection }: InputOf<'query.journeys'>, task: Task): Journey[] {
    const { solution, paths } = selected(selection, task)
    return pageOf(solution, paths, { offset, limit }, task)
  },

  'query.trace'({ offset, ...selection }: InputOf<'query.trace'>, task: Task): Trace {
    const { solution, paths } = selected(selection, task)
    return solution.trace(paths.at(BigInt(offset)))
  },

  'query.shares'(selection: Selection, task: Task): Shares {
    const { solution, paths, exact } = selected(selection, task)
    return { exact, ...solution.shares(paths, task) }
  },

  'query.sample'({ size, seed, ...selection }: InputOf<'query.sample'>, task: Task): Sample {
    const { solution, paths, exact } = selected(selection, task)
    const draws = samplePositions(paths.count, size, seed).map((position) => {
      task.checkpoint()
      return { position: String(position), journey: solution.journey(paths.at(position)) }
    })
    return { exact, draws }
  },
}
