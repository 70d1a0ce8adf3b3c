import { cached } from '../../../core/arrays'
import { isoDay } from '../../../core/days'
import { InputError } from '../../../core/errors'
import { type Pricing, pricingOf } from '../../../core/fares/pricing'
import type { Task } from '../../../core/task'
import { type Calendar, calendarOf } from '../../../core/transit/calendar'
import { NONE } from '../../../core/transit/feed'
import type { Network } from '../../../core/transit/network'
import { Router } from '../../../core/transit/router'
import type { Place as NetworkPlace } from '../../../core/transit/walking'
import type { Profile, Typical } from '../../../shared/analysis'
import type { NoResult, Place } from '../../../shared/answer'
import type { NetworkMap, Overview } from '../../../shared/overview'
import type { Question, Settings } from '../../../shared/question'
import { Directory } from '../directory'
import type { Engine, Solution, Surveyor, SurveyQuestion } from '../engine'
import { withSettings } from '../settings'
import { type Context, contextOf, type PairContext } from './context'
import { Geometry } from './geometry'
import { mapOf } from './map'
import { placeOf } from './naming'
import { looserLimits } from './no-result'
import { dayProfile, typicalTimes } from './profile'
import { defaultSettings } from './settings'
import { solve } from './solve'
import { surveyorOf } from './surveyor'

/** Answers questions about GTFS feeds. */
export class TimetableEngine implements Engine {
  private readonly router: Router
  private readonly calendar: Calendar | null
  private readonly directory: Directory
  private readonly geometry: Geometry
  private readonly pricings = new Map<string | undefined, Pricing>()

  constructor(private readonly network: Network) {
    this.router = new Router(network)
    this.calendar = calendarOf(network)
    this.geometry = new Geometry(network)
    this.directory = new Directory(
      network.stops.map(({ id, station }, stop) => ({
        ...placeOf(network, stop),
        id,
        within: station === NONE ? undefined : station,
      })),
    )
  }

  overview(): Overview {
    const { settings, warnings: _, ...units } = this.context({}).analysis
    return {
      kind: 'timetable',
      feeds: this.network.feeds.map((feed) => feed.name),
      riderCategories: [],
      media: [],
      ...units,
      defaults: settings,
      calendar: this.calendar && { first: isoDay(this.calendar.first), runs: this.calendar.runs },
    }
  }

  map(): NetworkMap {
    return mapOf(this.geometry)
  }

  place(text: string, role: string): Place {
    return placeOf(this.geometry.network, this.find(text, role))
  }

  servedPlaces(): Place[] {
    const { stops, patterns } = this.network
    const served = patterns.flatMap((pattern) =>
      pattern.stops.map((stop) => (stops[stop].station === NONE ? stop : stops[stop].station)),
    )
    return [...new Set(served)].sort((a, b) => a - b).map((stop) => placeOf(this.geometry.network, stop))
  }

  solve(question: Question, task: Task): Solution {
    return solve(this.pairContext(question), this.geometry, task)
  }

  mends(question: Question, task: Task): NoResult['mends'] {
    return looserLimits(this.pairContext(question), task)
  }

  surveyor({ settings, ...question }: SurveyQuestion, task: Task): Surveyor {
    return surveyorOf(this.context(settings), question, (text, role) => this.find(text, role), task)
  }

  day(question: Question, task: Task): Profile {
    return dayProfile(this.pairContext(question), task)
  }

  typical(question: Question, percentiles: number[], task: Task): Typical {
    return typicalTimes(this.pairContext(question), percentiles, task)
  }

  private find(text: string, role: string): NetworkPlace {
    return this.directory.find(text, role)
  }

  private context(given: Settings): Context {
    if (given.walks)
      throw new InputError('Walks apply to edge lists only. A journey may come back to a stop anyway.')
    const asked = withSettings(defaultSettings(this.calendar?.typical ?? 0), given)
    const { missingFare } = asked
    const pricing = cached(this.pricings, missingFare, () => pricingOf(this.network, { missingFare }))
    return contextOf(this.router, this.calendar, pricing, asked)
  }

  private pairContext({ from: origin, to: destination, ...given }: Question): PairContext {
    const [from, to] = [this.find(origin, 'origin'), this.find(destination, 'destination')]
    if (placeOf(this.network, from).key === placeOf(this.network, to).key) {
      throw new InputError('The origin and the destination are the same place.')
    }
    return { ...this.context(given), from, to }
  }
}
