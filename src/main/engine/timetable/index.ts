import { cached } from '../../../core/arrays'
import { isoDay } from '../../../core/days'
import { fromUnits } from '../../../core/decimal'
import { InputError } from '../../../core/errors'
import { type Pricing, pricingOf } from '../../../core/fares/pricing'
import type { Task } from '../../../core/task'
import { type Calendar, calendarOf } from '../../../core/transit/calendar'
import { NONE } from '../../../core/transit/feed'
import { byRoutes } from '../../../core/transit/legs'
import type { Network } from '../../../core/transit/network'
import { Router } from '../../../core/transit/router'
import type { Place } from '../../../core/transit/walking'
import type { Answer, NoResult, Units } from '../../../shared/answer'
import type { NetworkMap, Overview } from '../../../shared/overview'
import type { Question } from '../../../shared/question'
import { Directory } from '../directory'
import { type Engine, type Solution } from '../engine'
import { withSettings } from '../settings'
import { PointOptions } from '../options'
import { Geometry } from './geometry'
import { journeyOf, traceOf } from './journey'
import { mapOf } from './map'
import { badgeOf, placeOf } from './naming'
import { looserLimits, noService, noStopNear, nothingWithinLimits } from './no-result'
import type { Search } from './search'
import { defaultSettings, type FullSettings, routingSettings } from './settings'
import { sharesOf } from './shares'
import { warningsOf } from './warnings'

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
    const pricing = this.pricing(undefined)
    return {
      kind: 'timetable',
      feeds: this.network.feeds.map((feed) => feed.name),
      riderCategories: [],
      media: [],
      ...unitsOf(pricing),
      defaults: withMissingFare(this.defaults(), pricing),
      calendar: this.calendar && { first: isoDay(this.calendar.first), runs: this.calendar.runs },
    }
  }

  map(): NetworkMap {
    return mapOf(this.geometry)
  }

  solve(question: Question, task: Task): Solution {
    const { network, router, geometry } = this
    const { from, to, asked } = this.read(question)
    const settings = routingSettings(asked)
    const pricing = this.pricing(asked.missingFare)
    const search: Search = {
      ...router.route(from, to, settings, pricing.model, task),
      router,
      pricing,
      from,
      to,
      settings,
    }
    const options = search.points.map(
      ({ journeys }) => new PointOptions(journeys, byRoutes(search.timetable)),
    )
    const idle = noService(this.calendar, settings.date)

    const answer: Answer = {
      objective: settings.objective,
      ...unitsOf(pricing),
      from: placeOf(network, from),
      to: placeOf(network, to),
      settings: withMissingFare(asked, pricing),
      points: search.points.map(({ time, fare, journeys }, index) => ({
        time,
        cost: fromUnits(fare, pricing.decimals),
        count: String(journeys.count),
        exact: true,
        ...options[index].describe((route) => badgeOf(network, route)),
      })),
      warnings: [...(idle ? [idle.message] : []), ...warningsOf(search)],
      noResult: search.points.length > 0 ? null : (idle ?? noStopNear(search) ?? nothingWithinLimits(asked)),
    }
    return {
      answer,
      options,
      journey: (steps) => journeyOf(search, steps),
      trace: (steps) => traceOf(search, geometry, steps),
      shares: (paths, task) => sharesOf(search, geometry, paths, task),
    }
  }

  mends(question: Question, task: Task): NoResult['mends'] {
    const { from, to, asked } = this.read(question)
    return looserLimits(this.router, from, to, asked, task)
  }

  private read({ from: origin, to: destination, ...given }: Question): {
    from: Place
    to: Place
    asked: FullSettings
  } {
    const [from, to] = [
      this.directory.find(origin, 'origin'),
      this.directory.find(destination, 'destination'),
    ]
    if (placeOf(this.network, from).key === placeOf(this.network, to).key) {
      throw new InputError('The origin and the destination are the same place.')
    }
    if (given.walks)
      throw new InputError('Walks apply to edge lists only. A journey may come back to a stop anyway.')
    return { from, to, asked: withSettings(this.defaults(), given) }
  }

  private defaults(): FullSettings {
    return defaultSettings(this.calendar?.typical ?? 0)
  }

  private pricing(missingFare: string | undefined): Pricing {
    return cached(this.pricings, missingFare, () => pricingOf(this.network, { missingFare }))
  }
}

function unitsOf({ currency }: Pricing): Units {
  return { timeUnit: 'seconds', costUnit: currency === null ? 'boardings' : 'money', currency }
}

function withMissingFare(settings: FullSettings, { currency, missingFare, decimals }: Pricing): FullSettings {
  return currency === null ? settings : { ...settings, missingFare: fromUnits(missingFare, decimals) }
}
