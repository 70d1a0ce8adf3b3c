import { cached } from './arrays'

const formats = new Map<string, Intl.DateTimeFormat>()

/** The seconds by which the clocks of an IANA zone are ahead of UTC, at a moment in seconds since 1970. */
export function offsetAt(moment: number, timeZone: string): number {
  const format = cached(
    formats,
    timeZone,
    () => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
  )
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+\-−])(\d+):(\d+)(?::(\d+))?/.exec(format.format(moment * 1000)) ?? []
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
  return sign === '+' ? size : 0 - size
}

/** The moment at which a zone's clocks show `clock` seconds since 1970. A time that they skip counts as if they had not. */
export function momentOf(clock: number, timeZone: string): number {
  const first = offsetAt(clock - offsetAt(clock, timeZone), timeZone)
  const second = offsetAt(clock - first, timeZone)
  return clock - Math.min(first, second)
}
