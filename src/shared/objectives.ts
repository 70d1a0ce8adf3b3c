import type { Objective } from './question'

export const DEFAULT_ARRIVAL = 9 * 3600

/** Negative, zero or positive as point time `a` is better than, equal to or worse than `b`, and by how much. */
export function compareTimes(a: number, b: number, objective?: Objective): number {
  return objective === 'latest' ? b - a : a - b
}

interface ObjectiveWords {
  name: string
  /** What a point's time is. */
  time: string
  /** The best such time. */
  best: string
  /** How a time that is better, and one that is worse, differs. */
  better: string
  worse: string
  /** What a journey does with its time: "takes" 21 min. */
  verb: string
}

export const OBJECTIVE_WORDS: Record<Objective, ObjectiveWords> = {
  fastest: {
    name: 'Fastest',
    time: 'Travel time',
    best: 'Fastest time',
    better: 'faster',
    worse: 'slower',
    verb: 'takes',
  },
  earliest: {
    name: 'Earliest arrival',
    time: 'Arrival',
    best: 'First arrival',
    better: 'earlier',
    worse: 'later',
    verb: 'arrives at',
  },
  latest: {
    name: 'Latest start',
    time: 'Start',
    best: 'Latest start',
    better: 'later',
    worse: 'earlier',
    verb: 'starts at',
  },
}
