import { type Day, isoDay, parseIsoDay } from '../../../core/days'
import { InputError } from '../../../core/errors'
import { MOST_RIDES } from '../../../core/fares/model'
import type { RoutingSettings } from '../../../core/transit/router'
import type { Settings } from '../../../shared/question'

const LATEST_DEPARTURE = 48 * 3600

export type FullSettings = Required<Omit<Settings, 'missingFare'>> & Settings

export function defaultSettings(typicalDay: Day): FullSettings {
  return {
    objective: 'fastest',
    date: isoDay(typicalDay),
    depart: 7 * 3600,
    window: 60,
    maxRides: 4,
    maxDuration: 120,
    maxAccess: 800,
    maxTransferWalk: 400,
    minChange: 60,
    walkSpeed: 4.5,
    ties: 'fewest-rides',
  }
}

/** `defaults`, with each setting that is given in its place. */
export function withSettings<Defaults extends Settings>(defaults: Defaults, given: Settings): Defaults {
  return {
    ...defaults,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  }
}

export function routingSettings(settings: FullSettings): RoutingSettings {
  const date = parseIsoDay(settings.date)
  if (date === null) throw new InputError(`There is no date ${settings.date}.`)
  if (settings.depart > LATEST_DEPARTURE)
    throw new InputError('The departure must be at most 48:00. Choose a later date instead.')
  if (settings.maxRides > MOST_RIDES) throw new InputError(`A journey can have at most ${MOST_RIDES} rides.`)
  const seconds = (minutes: number): number => Math.floor(minutes * 60 + 1e-6)
  return {
    ...settings,
    date,
    depart: Math.ceil(settings.depart),
    window: seconds(settings.window),
    maxDuration: seconds(settings.maxDuration),
  }
}
