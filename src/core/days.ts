/** A calendar date, as days since 1970-01-01. It has no time zone. */
export type Day = number

export const SECONDS_PER_DAY = 86_400
const MS_PER_DAY = SECONDS_PER_DAY * 1000

/** Null where the calendar has no such date. */
export function dayOf(year: number, month: number, date: number): Day | null {
  const moment = new Date(Date.UTC(year, month - 1, date))
  const exists = moment.getUTCFullYear() === year && moment.getUTCMonth() === month - 1
  return exists && moment.getUTCDate() === date ? moment.getTime() / MS_PER_DAY : null
}

export function parseIsoDay(text: string): Day | null {
  const parts = /^(\d{4})-(\d{2})-(\d{2})$/.exec(text)
  return parts && dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3]))
}

export function isoDay(day: Day): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10)
}

/** 0 is Monday, 6 is Sunday. */
export function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7
}
