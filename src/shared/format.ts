/** Figures that need no units. `locale` is the user's where it is left out. */

const MINUTE = 60
const HOUR = 3600
const DAY = 86_400

/** Counts with more digits than this are rounded where space is short. */
const SHORT_COUNT_DIGITS = 9

const twoDigits = (value: number): string => String(value).padStart(2, '0')

/** Exact to the second: "1 h 5 min", "25 min 9 s". */
export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds)
  const parts = [
    [Math.floor(whole / HOUR), 'h'],
    [Math.floor((whole % HOUR) / MINUTE), 'min'],
    [whole % MINUTE, 's'],
  ] as const
  const shown = parts.filter(([amount]) => amount > 0).map((part) => part.join(' '))
  return shown.length > 0 ? shown.join(' ') : '0 min'
}

/** To the nearest minute, except that less than a minute stays in seconds. */
export function formatRoughDuration(seconds: number): string {
  return formatDuration(seconds < MINUTE ? seconds : Math.round(seconds / MINUTE) * MINUTE)
}

/** Hours and minutes from the start of the date, as timetables print them: "07:05", "25:10". */
export function formatServiceTime(seconds: number): string {
  return `${twoDigits(Math.floor(seconds / HOUR))}:${twoDigits(Math.floor((seconds % HOUR) / MINUTE))}`
}

/** A time of day, marked where it falls on another day than the date: "01:10 +1". */
export function formatClock(seconds: number, precision: 'minute' | 'second' = 'minute'): string {
  const days = Math.floor(seconds / DAY)
  const inDay = Math.floor(seconds - days * DAY)
  const rest = precision === 'second' && inDay % MINUTE > 0 ? `:${twoDigits(inDay % MINUTE)}` : ''
  const mark = days === 0 ? '' : ` ${days > 0 ? '+' : '−'}${Math.abs(days)}`
  return formatServiceTime(inDay) + rest + mark
}

/** Reads "7", "730", "7:30", "7.30 pm" or "25:10" as seconds from the start of the date. */
export function parseClock(text: string): number | null {
  const match = /^(\d{1,2})(?:[:.h]?(\d{2}))?\s*(?:([ap])\.?m?\.?)?$/i.exec(text.trim())
  if (!match) return null
  let hours = Number(match[1])
  const minutes = Number(match[2] ?? 0)
  if (match[3]) {
    if (hours < 1 || hours > 12) return null
    hours = (hours % 12) + (match[3].toLowerCase() === 'p' ? 12 : 0)
  }
  return hours < 48 && minutes < 60 ? hours * HOUR + minutes * MINUTE : null
}

/** Every digit of a whole number of any size. */
export function formatCount(count: string | number | bigint, locale?: string): string {
  return BigInt(count).toLocaleString(locale)
}

/** "1 stop", "6,021 stops", for a noun whose plural adds an s. */
export function formatAmountOf(count: string | number | bigint, noun: string, locale?: string): string {
  return `${formatCount(count, locale)} ${noun}${BigInt(count) === 1n ? '' : 's'}`
}

export interface Counted {
  count: string
  /** False where `count` is only a lower bound. */
  exact: boolean
}

export function totalOf(parts: Counted[]): Counted {
  const count = parts.reduce((sum, part) => sum + BigInt(part.count), 0n)
  return { count: String(count), exact: parts.every((part) => part.exact) }
}

export function formatJourneyCount({ count, exact }: Counted, locale?: string): string {
  return (exact ? '' : 'at least ') + formatAmountOf(count, 'journey', locale)
}

/** As `formatJourneyCount`, but a huge count is cut to two digits, downwards so that a bound stays true. */
export function formatShortJourneyCount(counted: Counted, locale?: string): string {
  const { count, exact } = counted
  if (count.length <= SHORT_COUNT_DIGITS) return formatJourneyCount(counted, locale)
  const lead = (Number(count.slice(0, 2)) / 10).toLocaleString(locale, { minimumFractionDigits: 1 })
  const power = String(count.length - 1).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])
  return `${exact ? 'about' : 'at least'} ${lead} × 10${power} journeys`
}

/** A YYYY-MM-DD date, which is the same in every time zone. */
export function formatDate(date: string, weekday: 'weekday' | 'bare' = 'bare', locale?: string): string {
  return new Date(`${date}T00:00:00Z`).toLocaleDateString(locale, {
    timeZone: 'UTC',
    weekday: weekday === 'weekday' ? 'short' : undefined,
    day: 'numeric',
    month: 'short',
    year: 'numeric',
  })
}

/** Writes the YYYY-MM-DD dates of a sentence in the locale. One that is part of a longer name stays. */
export function localizeDates(text: string, locale?: string): string {
  return text.replace(/(?<![\w"“-])\d{4}-\d\d-\d\d(?![\w-]|\.\w)/g, (date) =>
    Number.isNaN(Date.parse(date)) ? date : formatDate(date, 'bare', locale),
  )
}

/** A fraction as a percentage. Only none reads as 0% and only all as 100%. */
export function formatShare(share: number, locale?: string): string {
  const percent = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 }).format
  if (share > 0 && share < 0.001) return `under ${percent(0.001)}`
  return share < 1 && share > 0.999 ? `over ${percent(0.999)}` : percent(share)
}

/** Reads a decimal of zero or more, with a point or a comma, and gives it with a point. */
export function parseDecimal(text: string): string | null {
  const decimal = text.trim().replace(',', '.').replace(/^\./, '0.')
  return /^\d+(\.\d+)?$/.test(decimal) ? decimal : null
}

/** Reads a whole number of any size, whose digits may be grouped. */
export function parseCount(text: string): bigint | null {
  const grouped = /^(\d+|\d{1,3}([\s,.'’]\d{2,3})*[\s,.'’]\d{3})$/.test(text.trim())
  return grouped ? BigInt(text.replace(/\D/g, '')) : null
}

export function formatDistance(metres: number, locale?: string): string {
  return Math.round(metres) < 1000
    ? `${Math.round(metres)} m`
    : `${(metres / 1000).toLocaleString(locale, { maximumFractionDigits: 1 })} km`
}

/** At most `letters` long, with an ellipsis where it was cut. */
export function shorten(text: string, letters: number): string {
  const all = [...text]
  return all.length > letters
    ? `${all
        .slice(0, letters - 1)
        .join('')
        .trimEnd()}…`
    : text
}

/** As in "from 1 June until 30 June". An end that is null is open. */
export function formatSpan<End>(
  { first, last }: { first: End | null; last: End | null },
  write: (end: End) => string,
): string {
  return [first !== null && `from ${write(first)}`, last !== null && `until ${write(last)}`]
    .filter(Boolean)
    .join(' ')
}
