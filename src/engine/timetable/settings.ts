import { type Day, isoDay, parseIsoDay, SECONDS_PER_DAY } from '../../core/days'
import { InputError } from '../../core/errors'
import { MOST_RIDES } from '../../core/fares/model'
import { daysOf } from '../../core/transit/calendar'
import type { Network } from '../../core/transit/network'
import type { RoutingSettings } from '../../core/transit/router'
import type { Settings } from '../../shared/question'
import { unitsIn } from '../../shared/settings'

export const DEFAULT_DEPARTURE = 7 * 3600
const LATEST_DEPARTURE = 48 * 3600

type Optional =
  'walking' | 'missingFare' | 'scenario' | 'feeds' | 'riderCategory' | 'medium' | 'walks' | 'countBudget'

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

export function routingSettings(settings: FullSettings): RoutingSettings {
  const date = parseIsoDay(settings.date)
  if (date === null) throw new InputError(`There is no date ${settings.date}.`)
  if (settings.depart > LATEST_DEPARTURE)
    throw new InputError('The departure must be at most 48:00. Choose a later date instead.')
  if (settings.maxRides > MOST_RIDES) throw new InputError(`A journey can have at most ${MOST_RIDES} rides.`)
  return {
    ...settings,
    date,
    depart: Math.ceil(settings.depart),
    window: unitsIn(settings.window, 60),
    maxDuration: unitsIn(settings.maxDuration, 60),
  }
}
