import { Frontier } from '../../paths/frontier'
import { OnePlace } from './destination'
import type { ArrivalBounds, SearchProblem } from './problem'

export const MINUTE = 60

/** Ties add nothing where journeys are not counted, so they are asked about as if they were worse. */
const [FOUND, ASKED] = [0, 1]

/** For a rider who is ready at each minute of a window, the frontier of arrival against fare. */
export class MinuteFrontiers {
  private readonly frontiers: Frontier[]

  constructor(
    private readonly depart: number,
    minutes: number,
    private readonly maxDuration: number,
  ) {
    this.frontiers = Array.from({ length: minutes }, () => new Frontier())
  }

  /** `start` is one of the minutes. */
  beats(start: number, arrival: number, fare: number): boolean {
    return this.frontiers[(start - this.depart) / MINUTE].beats(arrival, fare, ASKED)
  }

  /** Whoever is ready earlier can wait for the same journey. */
  offer(start: number, arrival: number, fare: number): void {
    for (let ready = start; ready >= this.depart && !this.beats(ready, arrival, fare); ready -= MINUTE) {
      this.frontiers[(ready - this.depart) / MINUTE].offer(arrival, fare, FOUND)
    }
  }

  offerWalk(seconds: number): void {
    this.frontiers.forEach((frontier, minute) =>
      frontier.offer(this.depart + minute * MINUTE + seconds, 0, FOUND),
    )
  }

  /** For each minute, the points in order of travel time, which includes the first wait. */
  travelTimes(): { time: number; fare: number }[][] {
    return this.frontiers.map(({ points }, minute) =>
      points
        .map(({ time, cost }) => ({ time: time - this.depart - minute * MINUTE, fare: cost }))
        .filter(({ time }) => time <= this.maxDuration),
    )
  }
}

export class EveryMinute extends OnePlace {
  constructor(
    problem: SearchProblem,
    egress: Int32Array,
    bounds: ArrivalBounds,
    private readonly minutes: MinuteFrontiers,
  ) {
    super(problem, egress, bounds)
  }

  protected beats(start: number, arrival: number, fare: number): boolean {
    return this.minutes.beats(start, arrival, fare)
  }

  protected record(_hop: number, start: number, arrival: number, fare: number): void {
    this.minutes.offer(start, arrival, fare)
  }
}
