import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import type { Answer, Journey, Trace } from '../../shared/answer'
import type { NetworkMap, Overview } from '../../shared/overview'
import type { Question } from '../../shared/question'

/** The journeys of a point or of one of its options, in a fixed order. */
export interface JourneyList {
  journeys(offset: bigint): Iterable<Journey>
  trace(offset: bigint): Trace
}

/** A finished search. */
export interface Solution {
  answer: Answer
  list(point: number, option?: number): JourneyList
}

/** Turns questions about one network into answers. */
export interface Engine {
  overview(): Overview
  map(): NetworkMap
  solve(question: Question, task: Task): Solution
  /** Changes to a question with no answer that would give it one. They take further searches to find. */
  mends(question: Question, task: Task): NonNullable<Answer['noResult']>['mends']
}

/** The item that a request names by its position. */
export function itemAt<Item>(items: Iterable<Item>, position: number, what: string): Item {
  let index = 0
  for (const item of items) if (index++ === position) return item
  throw new InputError(`The answer has no such ${what}.`)
}
