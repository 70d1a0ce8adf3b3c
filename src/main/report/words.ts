import type { Leg } from '../../shared/answer'

const twoDigits = (value: number): string => String(value).padStart(2, '0')

/** `HH:MM:SS` from the start of the date; the hours go on past 24. */
export function clock(seconds: number): string {
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].map(twoDigits).join(':')
}

export function describeLeg(leg: Leg): string {
  if (leg.kind === 'walk') return `walk ${leg.metres} m to ${leg.to.name}`
  const verb = leg.staysSeated ? 'stay seated on' : 'ride'
  return `${verb} ${leg.route.name} from ${leg.from.name} at ${clock(leg.departure)} to ${leg.to.name} at ${clock(leg.arrival)}`
}
