import { cached } from '../../core/arrays'
import { type Day, isoDay } from '../../core/days'
import { fromUnits } from '../../core/decimal'
import { InputError } from '../../core/errors'
import { BOARDINGS } from '../../core/fares/boardings'
import { unpricedRoutes } from '../../core/fares/coverage'
import { routesInWords } from '../../core/fares/names'
import { type Pricing, pricingOf, riderOptions } from '../../core/fares/pricing'
import type { FareSetup } from '../../core/fares/setup'
import { chosen } from '../../core/fares/v2/riders'
import type { Coordinate } from '../../core/geo'
import type { StreetWalker } from '../../core/streets/walker'
import type { Task } from '../../core/task'
import { type Calendar, calendarOf } from '../../core/transit/calendar'
import { NONE } from '../../core/transit/feed'
import type { Network } from '../../core/transit/network'
import { Router } from '../../core/transit/router'
import type { Profile, Typical } from '../../shared/analysis'
import { DEFAULT_ARRIVAL } from '../../shared/objectives'
import type { LonLat, NoResult, Place } from '../../shared/answer'
import { lackingCategory } from '../../shared/designedRiders'
import { sameName } from '../../shared/scenarioNames'
import type { NetworkMap, Overview, ServiceHours } from '../../shared/overview'
import type { Question, Settings } from '../../shared/question'
import { Directory, type Elsewhere } from '../directory'
import type { Engine, Solution, Surveyor, SurveyQuestion } from '../engine'
import { nameAt } from '../gazetteer/naming'
import { Recent } from '../recent'
import { Vicinity } from '../vicinity'
import { withSettings } from '../../shared/settings'
import { type PlaceAuditor, placeAuditorOf } from './auditor'
import {
  type CensusEnds,
  type CensusTaker,
  censusTakerOf,
  type PartNames,
  partNamesOf,
  segmentLinesOf,
} from './census'
import { type Context, contextOf, type PairContext, withShortfalls } from './context'
import { Geometry } from './geometry'
import { mapOf } from './map'
import { placeOf } from './naming'
import { looserLimits } from './no-result'
import { dayProfile, typicalTimes } from './profile'
import { type RiderEnds, type RiderSurveyor, riderSurveyorOf } from './riders'
import { ServiceLevels } from './service-levels'
import {
  DEFAULT_DEPARTURE,
  defaultSettings,
  type FullSettings,
  idleDay,
  routingSettings,
  withArrival,
} from './settings'
import { solve } from './solve'
import { surveyorOf } from './surveyor'
import { areNamesakes, runTogether, type Versions, versionsAmong, versionsWarning } from './versions'

const UNUSABLE_FARES: Pricing = {
  model: BOARDINGS,
  unit: 'plain',
  currency: null,
  decimals: 0,
  missingFare: 1,
}

const SINGLE_FARES =
  'These are single fares. Passes and daily, weekly or monthly caps are not in them, and count only in the impact.'

/** Answers questions about GTFS feeds. */
export class TimetableEngine implements Engine {
  /** By the way of walking, each made on first use. */
  private readonly routers = new Map<StreetWalker | null, Router>()
  private readonly calendar: Calendar | null
  private readonly directory: Directory
  private readonly geometry: Geometry
  private readonly versions: Versions[]
  private readonly vicinity = new Vicinity(() => this.servedPlaces())
  private readonly levels: ServiceLevels
  private readonly pricings = new Recent<Pricing>(4)
  /** The default date. */
  readonly typicalDay: Day

  constructor(
    private readonly network: Network,
    private readonly fares: FareSetup,
    private readonly streets: StreetWalker | null = null,
    typicalDay?: Day,
    /** What every result says of the scenario's changes. */
    private readonly changeWarnings: string[] = [],
    /** The rider categories that any scenario of the project designs. */
    private readonly designedCategories: () => string[] = () => [],
    /** Finds the new stops of other scenarios. */
    elsewhere?: Elsewhere,
  ) {
    this.calendar = calendarOf(network)
    this.typicalDay = typicalDay ?? this.calendar?.typical ?? idleDay(network)
    this.versions = versionsAmong(network.feeds)
    this.levels = new ServiceLevels(network, this.calendar, this.versions)
    this.geometry = new Geometry(network)
    this.directory = new Directory(
      network.stops.map(({ id, station }, stop) => ({
        ...placeOf(network, stop),
        id,
        within: station === NONE ? undefined : station,
      })),
      (stop) => this.inService(stop),
      elsewhere,
    )
  }

  overview(): Overview {
    const fareFault = this.fareFault()
    const context =
      fareFault === null
        ? this.context({})
        : this.contextAt(UNUSABLE_FARES, withSettings(defaultSettings(this.typicalDay), this.walking({})))
    const { settings, warnings: _, ...units } = context.analysis
    const { categories, media } = riderOptions(this.network, this.fares)
    const servedDeparture = this.levels.servedDeparture(this.typicalDay)
    return {
      kind: 'timetable',
      feeds: this.network.feeds.map((feed) => feed.name),
      versions: this.versions.map(([earlier, later]) => [earlier.name, later.name]),
      fareFault,
      riderCategories: categories,
      media,
      ...units,
      defaults: fareFault === null ? settings : context.asked,
      calendar: this.calendar && { first: isoDay(this.calendar.first), runs: this.calendar.runs },
      ...(servedDeparture !== DEFAULT_DEPARTURE && { servedDeparture }),
    }
  }

  serviceHours(given: Settings): ServiceHours {
    return this.levels.hours(routingSettings(withSettings(defaultSettings(this.typicalDay), given)).date)
  }

  /** What a planner should know of these feeds and fares taken together. */
  cautions(): string[] {
    const cautions = this.versions.map(versionsWarning)
    const fault = this.fareFault()
    if (fault !== null)
      return [...cautions, `${fault} Choose feeds of one currency, or give them other fares.`]
    if (this.fares.structure) {
      const feeds = new Intl.ListFormat('en-GB').format(this.network.feeds.map(({ name }) => `"${name}"`))
      cautions.push(
        `The fare structure is used for ${feeds}, and replaces any fares that came with the timetable.`,
      )
    }
    const unpriced = this.fares.structure ? unpricedRoutes(this.network, this.fares) : []
    if (unpriced.length > 0)
      cautions.push(`The fare structure has no price for ${routesInWords(this.network, unpriced)}.`)
    return cautions
  }

  map(): NetworkMap {
    return mapOf(this.geometry)
  }

  place(text: string, role: string): Place {
    return placeOf(this.geometry.network, this.locate(text, role))
  }

  stopsCalled(text: string): Place[] {
    return this.directory.matching(text).map((stop) => placeOf(this.geometry.network, stop))
  }

  servedPlaces(): Place[] {
    const { stops, patterns } = this.network
    const served = patterns.flatMap((pattern) =>
      pattern.stops.map((stop) => (stops[stop].station === NONE ? stop : stops[stop].station)),
    )
    return [...new Set(served)].sort((a, b) => a - b).map((stop) => placeOf(this.geometry.network, stop))
  }

  solve(question: Question, task: Task): Solution {
    return solve(this.judged(this.pairContext(question), 'objective'), this.geometry, task)
  }

  mends(question: Question, task: Task): NoResult['mends'] {
    return looserLimits(this.judged(this.pairContext(question), 'objective'), task)
  }

  surveyor({ settings, ...question }: SurveyQuestion, task: Task): Surveyor {
    const context = this.judged(
      this.context(settings),
      question.percentile === undefined ? 'objective' : 'window',
    )
    const dearer = this.dearer(settings, context.pricing)
    return surveyorOf(context, question, (text, role) => this.directory.find(text, role), dearer, task)
  }

  /** Riders turn up over the window, whatever the objective. */
  riderSurveyor(given: Settings, ends: RiderEnds, task: Task): RiderSurveyor {
    const settings = { ...given, objective: undefined, arrive: undefined }
    const context = this.judged(this.context(settings), 'window')
    const dearer = this.dearer(settings, context.pricing)
    context.analysis.warnings = context.analysis.warnings.filter((warning) => warning !== SINGLE_FARES)
    return riderSurveyorOf(context, ends, (text, role) => this.directory.find(text, role), dearer, task)
  }

  /** By the best departure of the window, or of the hour before an arrival. Stops have no first or last walk, unless `keepsWalks`. */
  auditor(
    { objective, arrive, ...given }: Settings,
    keys: string[],
    keepsWalks: boolean,
    task: Task,
  ): PlaceAuditor {
    const find = (key: string): number | Coordinate => this.directory.find(key, 'place')
    const places = keys.map(find)
    const settings: Settings = {
      ...given,
      ties: undefined,
      ...(objective === 'latest' && { depart: Math.max(0, (arrive ?? DEFAULT_ARRIVAL) - 3600), window: 60 }),
      ...(!keepsWalks && places.every((place) => typeof place === 'number') && { maxAccess: 0 }),
    }
    const context = this.judged(this.context(settings), 'objective')
    const pricingAt = (tickets: Settings['tickets'], isDearer: boolean): Pricing =>
      isDearer
        ? this.dearer({ ...settings, tickets }, context.pricing)()
        : this.context({ ...settings, tickets }).pricing
    return placeAuditorOf(context, places, find, pricingAt, task)
  }

  census(settings: Settings, ends: CensusEnds, task: Task): CensusTaker {
    const context = this.judged(this.context(settings), 'objective')
    return censusTakerOf(context, ends, (text, role) => this.directory.find(text, role), task)
  }

  partNames(): PartNames {
    return partNamesOf(this.network, this.geometry)
  }

  segmentLines(segments: number[]): LonLat[][] {
    return segmentLinesOf(this.network, this.geometry, segments)
  }

  day(question: Question, task: Task): Profile {
    return dayProfile(this.judged(this.pairContext(question), 'day'), task)
  }

  typical(question: Question, percentiles: number[], task: Task): Typical {
    return typicalTimes(this.judged(this.pairContext(question), 'window'), percentiles, task)
  }

  /** Gives the same fares with a missing fare that is one unit higher. */
  private dearer(settings: Settings, { missingFare, decimals }: Pricing): () => Pricing {
    return () => this.context({ ...settings, missingFare: fromUnits(missingFare + 1, decimals) }).pricing
  }

  /** Adds the shortfalls of the hours that the result covers: the whole day, the window, or those of its objective. */
  private judged<Read extends Context>(context: Read, covers: 'day' | 'window' | 'objective'): Read {
    const { date, depart, window, maxDuration, objective } = context.settings
    if (objective === 'latest' && covers !== 'objective') {
      throw new InputError(
        "Typical times and the day's profile go by the minute of departure, so they cannot arrive by a time. Give a departure instead.",
      )
    }
    const hours =
      objective === 'latest'
        ? { arrive: depart + maxDuration }
        : { depart, window: covers === 'objective' && objective === 'earliest' ? 0 : window }
    return withShortfalls(context, this.levels.shortfalls(date, covers === 'day' ? null : hours))
  }

  /** A stop, or a position with the name that the streets give it. */
  private locate(text: string, role: string): number | (Coordinate & { name?: string }) {
    const place = this.directory.find(text, role)
    if (typeof place === 'number' || 'name' in place || !this.streets) return place
    return { ...place, name: nameAt(this.streets.streets, place) ?? undefined }
  }

  /** A stop with no service stands for its namesake in another version of its feed, if that has service. */
  private inService(stop: number): number {
    const { stops, feeds } = this.network
    const runs = ({ feed }: { feed: number }): boolean => feeds[feed].trips.ids.length > 0
    if (runs(stops[stop])) return stop
    const namesake = stops.findIndex((other) => areNamesakes(other, stops[stop]) && runs(other))
    return namesake === NONE ? stop : namesake
  }

  /** Fares that cannot be added up must not keep the project from opening. Each search says what is wrong with them. */
  private fareFault(): string | null {
    try {
      this.context({})
      return null
    } catch (error) {
      if (error instanceof InputError) return error.message
      throw error
    }
  }

  private context(given: Settings): Context {
    if (given.walks)
      throw new InputError('Walks apply to edge lists only. A journey may come back to a stop anyway.')
    const asked = withArrival(
      withSettings(defaultSettings(this.typicalDay), { ...given, ...this.walking(given) }),
    )
    const { missingFare, medium, tickets } = asked
    const lacking = this.lackingCategory(asked.riderCategory)
    const riderCategory = lacking === undefined ? asked.riderCategory : undefined
    const choices = { missingFare, riderCategory, medium, tickets, date: routingSettings(asked).date }
    const pricing = this.pricings.get(JSON.stringify(choices), () =>
      pricingOf(this.network, choices, this.fares),
    )
    const context = this.contextAt(pricing, asked)
    if (given.walking === 'streets' && !this.streets)
      context.analysis.warnings.push('The project has no streets, so walks are straight lines.')
    context.analysis.warnings.push(...this.changeWarnings)
    if (lacking !== undefined) context.analysis.warnings.push(lackingCategory(lacking))
    if (pricing.passes) context.analysis.warnings.push(SINGLE_FARES)
    const doubled = given.feeds ? [] : this.versions.filter((pair) => runTogether(pair, choices.date))
    context.analysis.warnings.push(...doubled.map(versionsWarning))
    return { ...context, fares: this.fares }
  }

  /** The choice, if only other scenarios have it. Sides must be comparable, so it is no error. */
  private lackingCategory(choice: string | undefined): string | undefined {
    if (choice === undefined || !this.designedCategories().some((name) => sameName(name, choice.trim())))
      return undefined
    return chosen(riderOptions(this.network, this.fares).categories, choice) ? undefined : choice
  }

  /** With no streets there is no choice, and answers name none unless asked. */
  private walking({ walking }: Settings): Settings {
    return { walking: this.streets ? (walking ?? 'streets') : walking && 'straight' }
  }

  private contextAt(pricing: Pricing, asked: FullSettings): Context {
    const streets = asked.walking === 'streets' ? this.streets : null
    const router = cached(this.routers, streets, () => new Router(this.network, streets))
    return contextOf(router, this.calendar, pricing, asked)
  }

  private pairContext({ from: origin, to: destination, ...given }: Question): PairContext {
    const [from, to] = [this.locate(origin, 'origin'), this.locate(destination, 'destination')]
    if (placeOf(this.network, from).key === placeOf(this.network, to).key) {
      throw new InputError('The origin and the destination are the same place.')
    }
    const context = this.context(given)
    context.analysis.warnings.push(
      ...this.vicinity.warningsOfEnd(placeOf(this.network, from), 'origin'),
      ...this.vicinity.warningsOfEnd(placeOf(this.network, to), 'destination'),
    )
    return { ...context, from, to }
  }
}
