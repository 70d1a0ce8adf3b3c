import { InputError } from '../core/errors'
import type { PathSet } from '../core/paths/path-set'
import type { Task } from '../core/task'
import type { Board } from '../core/transit/sweep/board'
import type { Analysis } from '../shared/analysis'
import type { Answer, Journey, NoResult, Place, Shares, Trace } from '../shared/answer'
import type { NetworkMap, Overview } from '../shared/overview'
import type { Question, Settings } from '../shared/question'
import type { PointOptions } from './options'

/** A finished search. A path is a list of steps, which only the solution can read. */
export interface Solution {
  answer: Answer
  /** For each point of the answer. */
  options: PointOptions[]
  journey(path: number[]): Journey
  trace(path: number[]): Trace
  shares(paths: PathSet, task: Task): Omit<Shares, 'exact'>
}

export interface SurveyPoint {
  /** As in an answer. */
  time: number
  cost: string
  /** Null for a percentile, and where counts are skipped. */
  count: string | null
  exact: boolean
  /** Set, if that was asked, where the point is not there once rides that no rule prices cost a little more. */
  estimated?: true
  /** Set where several were asked for. */
  percentile?: number
}

/** Answers for one list of destinations, from any origin. */
export interface Surveyor {
  analysis: Analysis
  /** The time of a point that takes no time. Any point's travel time is its distance from this, before or after. */
  timeZero: number
  /** What other threads can use in place of making their own. */
  board: Board | null
  /** For each destination, its points, the best time first. */
  from(origin: string, task: Task): SurveyPoint[][]
}

export interface SurveyQuestion {
  settings: Settings
  percentile?: number
  /** Several from one search, of which `percentile` is the first. A destination has the points of each in turn. */
  percentiles?: number[]
  /** Those that will be asked about, so that warnings can count them. */
  origins?: string[]
  destinations: string[]
  board?: Board | null
  /** Points then have no counts, and come sooner. */
  skipsCounts?: boolean
  /** It takes a second search from each origin, where some ride can be unpriced. */
  findsEstimates?: boolean
}

/** Turns questions about one network into answers. */
export interface Engine {
  overview(): Overview
  map(): NetworkMap
  /** `role` is what a message calls the place. */
  place(text: string, role: string): Place
  /** The stops that have this id, key or name: none, one or several. */
  stopsCalled(text: string): Place[]
  /** The stops and stations that have service. */
  servedPlaces(): Place[]
  solve(question: Question, task: Task): Solution
  surveyor(question: SurveyQuestion, task: Task): Surveyor
  /** Changes to a question with no answer that would give it one. They take further searches to find. */
  mends(question: Question, task: Task): NoResult['mends']
}

/** The paths of a point, or of one of its options. */
export function pathsOf({ options }: Solution, point: number, option?: number): PathSet {
  if (point >= options.length) throw new InputError('The answer has no such point.')
  return options[point].journeysOf(option)
}

/** Up to `limit` journeys of a point or option, from `offset` on. */
export function* journeysIn(
  solution: Solution,
  paths: PathSet,
  offset: bigint,
  limit: number,
): Generator<Journey> {
  if (limit === 0) return
  let listed = 0
  for (const path of paths.list(offset)) {
    yield solution.journey(path)
    if (++listed >= limit) return
  }
}
