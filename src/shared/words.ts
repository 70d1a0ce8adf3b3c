import type { Leg, Point, Units, WalkLeg } from './answer'
import { stopNamer } from './places'

const twoDigits = (value: number): string => String(value).padStart(2, '0')

/** `HH:MM:SS` from the start of the date; the hours go on past 24, and a time before the date has a minus. */
export function clock(seconds: number): string {
  if (seconds < 0) return `-${clock(-seconds)}`
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].map(twoDigits).join(':')
}

/** A time of day, or an edge list's own number. */
export function moment(time: number, { timeUnit }: Pick<Units, 'timeUnit'>): string {
  return timeUnit === 'seconds' ? clock(time) : String(time)
}

export function countOf({ count, exact }: Pick<Point, 'count' | 'exact'>): string {
  return exact ? count : `at least ${count}`
}

/** What a matrix says of its rows. */
export function estimatesInWords(rows: number, write: (count: number) => string = String): string {
  if (rows === 0) return 'No row is an estimate.'
  const verdict = rows === 1 ? 'row is an estimate: it rests' : 'rows are estimates: they rest'
  return `${write(rows)} ${verdict} on a ride that no fare rule prices.`
}

/** What follows the words for a walk. */
export function offStreetsNote({ offStreets }: WalkLeg): string {
  return offStreets ? ' (off the streets, in a straight line)' : ''
}

export function describeLeg(leg: Leg, units: Units): string {
  if (leg.kind === 'walk') return `walk ${leg.metres} m to ${leg.to.name}${offStreetsNote(leg)}`
  const what = [
    leg.edge === undefined ? (leg.staysSeated ? 'stay seated on' : 'ride') : `edge ${leg.edge}`,
    leg.route.name,
    leg.agency && `(${leg.agency})`,
  ]
  const nameOf = stopNamer([leg.from, leg.to])
  const ends = `from ${nameOf(leg.from)} at ${moment(leg.departure, units)} to ${nameOf(leg.to)} at ${moment(leg.arrival, units)}`
  return [...what, ends].filter(Boolean).join(' ')
}
