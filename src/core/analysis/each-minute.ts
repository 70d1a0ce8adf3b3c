import { NONE } from '../transit/feed'
import { NEVER } from '../transit/search/bounds'
import { MINUTE } from '../transit/search/minutes'
import { Chains } from '../transit/sweep/chains'
import type { Collector } from '../transit/sweep/problem'
import { Staircases } from '../transit/sweep/staircases'
import { reversed, type WalkTable } from './last-walks'

export interface Minutes {
  depart: number
  /** How many, both ends of the window included. */
  count: number
  maxDuration: number
}

/** For a rider who is ready at each minute, the arrivals at each destination. It keeps only what a minute gains over the next. */
export class EachMinute implements Collector {
  private readonly atStops: Staircases
  private readonly atDestinations: Staircases
  private readonly walksOfStop: WalkTable
  /** By destination, the earliest minute first: a minute as the place, an arrival as the time, and a fare as the count. */
  private readonly gains = new Chains()
  private readonly firstGain: Int32Array
  private readonly arrivals: Int32Array
  private readonly times: Int32Array
  private readonly gaining: Int32Array
  private minute = 0
  private deadline = 0

  /** `lastWalks` are by destination. */
  constructor(
    stops: number,
    lastWalks: WalkTable,
    private readonly minutes: Minutes,
  ) {
    const destinations = lastWalks.first.length - 1
    this.atStops = new Staircases(stops)
    this.atDestinations = new Staircases(destinations)
    this.walksOfStop = reversed(lastWalks, stops)
    this.firstGain = new Int32Array(destinations)
    this.gaining = new Int32Array(destinations)
    this.arrivals = new Int32Array(minutes.count)
    this.times = new Int32Array(minutes.count)
  }

  reset(): void {
    this.atStops.reset()
    this.atDestinations.reset()
    this.gains.size = 0
    this.firstGain.fill(NONE)
  }

  begin(start: number): void {
    this.minute = (start - this.minutes.depart) / MINUTE
    this.deadline = start + this.minutes.maxDuration
  }

  arrive(stop: number, arrival: number, fare: number): void {
    const row = this.atStops.rows.of(fare)
    if (arrival < row[stop]) this.atStops.offer(row, stop, arrival, fare)
  }

  end(): void {
    this.atStops.takeNews(this.walkOn)
    this.atDestinations.takeNews(this.noteGain)
  }

  /**
   * Tells, cheapest first, each fare that buys time at some minute, with the least travel time at each minute for at
   * most that fare, or `NEVER`. The times last until `visit` returns, which may reorder them. `walk` is the seconds of
   * walking all the way, where that is a journey.
   */
  forFares(destination: number, walk: number | null, visit: (fare: number, times: Int32Array) => void): void {
    const { arrivals, times } = this
    const { next, place: minuteOf, time: arrivalOf, count: fareOf } = this.gains
    const { depart, count, maxDuration } = this.minutes
    arrivals.fill(NEVER)
    for (let fare = -Infinity; fare < Infinity;) {
      let dearer = walk !== null && fare < 0 ? 0 : Infinity
      let gained = false
      if (walk !== null && fare === 0) {
        for (let minute = 0; minute < count; minute++)
          arrivals[minute] = Math.min(arrivals[minute], depart + minute * MINUTE + walk)
        gained = true
      }
      for (let gain = this.firstGain[destination]; gain !== NONE; gain = next[gain]) {
        if (fareOf[gain] > fare) dearer = Math.min(dearer, fareOf[gain])
        if (fareOf[gain] !== fare) continue
        // Whoever is ready earlier can wait for the same journey.
        for (let minute = minuteOf[gain]; minute >= 0 && arrivalOf[gain] < arrivals[minute]; minute--) {
          arrivals[minute] = arrivalOf[gain]
          gained = true
        }
      }
      if (gained) {
        for (let minute = 0; minute < count; minute++) {
          const time = arrivals[minute] - depart - minute * MINUTE
          times[minute] = time <= maxDuration ? time : NEVER
        }
        visit(fare, times)
      }
      fare = dearer
    }
  }

  private readonly walkOn = (stop: number, time: number, fare: number): void => {
    const { atDestinations, deadline, gaining } = this
    const { first, to, seconds } = this.walksOfStop
    const row = atDestinations.rows.of(fare)
    // Few walks gain anything, and they are picked out with no branch, which a processor could not foresee.
    let count = 0
    for (let walk = first[stop], end = first[stop + 1]; walk < end; walk++) {
      gaining[count] = walk
      count += (time + seconds[walk] - row[to[walk]]) >>> 31
    }
    for (let at = 0; at < count; at++) {
      const arrival = time + seconds[gaining[at]]
      if (arrival <= deadline) atDestinations.offer(row, to[gaining[at]], arrival, fare)
    }
  }

  private readonly noteGain = (destination: number, arrival: number, fare: number): void => {
    this.firstGain[destination] = this.gains.push(this.firstGain[destination], this.minute, arrival, fare)
  }
}
