import { type Day, isoDay, parseIsoDay, SECONDS_PER_DAY } from '../../core/days'
import { InputError } from '../../core/errors'
import { MOST_RIDES } from '../../core/fares/model'
import { daysOf } from '../../core/transit/calendar'
import type { Network } from '../../core/transit/network'
import { LAST_SECOND, type RoutingSettings } from '../../core/transit/router'
import { DEFAULT_ARRIVAL } from '../../shared/objectives'
import type { Settings } from '../../shared/question'
import { unitsIn } from '../../shared/settings'

export const DEFAULT_DEPARTURE = 7 * 3600
const LATEST_TIME = 48 * 3600

type Optional =
  | 'arrive'
  | 'walking'
  | 'missingFare'
  | 'scenario'
  | 'feeds'
  | 'riderCategory'
  | 'medium'
  | 'walks'
  | 'countBudget'

export type FullSettings = Required<Omit<Settings, Optional>> & Settings

/** The default date where no trip ever runs: one that the calendar names, else today. */
export function idleDay({ services }: Network): Day {
  for (const service of services) for (const day of daysOf(service)) return day
  return Math.floor(Date.now() / 1000 / SECONDS_PER_DAY)
}

export function defaultSettings(typicalDay: Day): FullSettings {
  return {
    objective: 'fastest',
    date: isoDay(typicalDay),
    depart: DEFAULT_DEPARTURE,
    window: 60,
    maxRides: 4,
    maxDuration: 120,
    maxAccess: 800,
    maxTransferWalk: 400,
    minChange: 60,
    walkSpeed: 4.5,
    ties: 'fewest-rides',
    staySeated: 'blocks',
    tickets: 'cheapest',
  }
}

/** An arrival applies to the latest start alone, which always has one. */
export function withArrival({ arrive = DEFAULT_ARRIVAL, ...settings }: FullSettings): FullSettings {
  return settings.objective === 'latest' ? { ...settings, arrive } : settings
}

export function routingSettings(settings: FullSettings): RoutingSettings {
  const date = parseIsoDay(settings.date)
  if (date === null) throw new InputError(`There is no date ${settings.date}.`)
  const { objective, depart, arrive = DEFAULT_ARRIVAL } = settings
  const [role, time] = objective === 'latest' ? ['arrival', arrive] : ['departure', depart]
  if (time > LATEST_TIME)
    throw new InputError(`The ${role} must be at most 48:00. Choose a later date instead.`)
  if (settings.maxRides > MOST_RIDES) throw new InputError(`A journey can have at most ${MOST_RIDES} rides.`)
  const maxDuration = Math.min(LAST_SECOND, unitsIn(settings.maxDuration, 60))
  return {
    ...settings,
    date,
    depart: objective === 'latest' ? Math.floor(arrive) - maxDuration : Math.ceil(depart),
    window: unitsIn(settings.window, 60),
    maxDuration,
  }
}
