import { travelFormat } from '../charts/placeMaps'
import { formatClock, formatDate, formatDuration } from '../shared/format'
import { OBJECTIVE_WORDS } from '../shared/objectives'
import type { Settings } from '../shared/question'
import type { Fact, Side } from './model'

type Wordings = Record<Exclude<keyof Settings, 'scenario'>, [label: string, words: string | undefined]>

function wordingsOf({ applied }: Side, locale?: string): Wordings {
  const { settings, timeUnit } = applied
  const format = travelFormat(applied, locale)
  const given = <Value>(value: Value | undefined, write: (value: Value) => string): string | undefined =>
    value === undefined ? undefined : write(value)
  const amount = (value: number | undefined, unit = ''): string | undefined =>
    given(value, (number) => `${number.toLocaleString(locale)} ${unit}`.trim())
  const span = (minutes: number | undefined): string =>
    given(minutes, (length) => format.duration(timeUnit === 'seconds' ? length * 60 : length)) ?? 'No limit'
  const clock = (time: number): string =>
    timeUnit === 'seconds' ? formatClock(time, 'second') : format.clock(time)
  const departs = settings.objective !== 'latest'
  return {
    objective: ['Objective', OBJECTIVE_WORDS[settings.objective ?? 'fastest'].name],
    date: ['Date', given(settings.date, (date) => formatDate(date, 'weekday', locale))],
    depart: ['Earliest start', departs ? (given(settings.depart, clock) ?? 'No limit') : undefined],
    arrive: ['Arrive by', given(settings.arrive, clock)],
    window: ['Departure window', departs ? span(settings.window) : undefined],
    maxRides: ['Most rides', amount(settings.maxRides) ?? 'No limit'],
    maxDuration: ['Longest journey', span(settings.maxDuration)],
    maxAccess: ['Longest first or last walk', amount(settings.maxAccess, 'm')],
    maxTransferWalk: ['Longest walk in a change', amount(settings.maxTransferWalk, 'm')],
    minChange: ['Least time for a change', given(settings.minChange, formatDuration)],
    walkSpeed: ['Walking speed', amount(settings.walkSpeed, 'km/h')],
    walking: [
      'Walks',
      given(settings.walking, (way) => (way === 'streets' ? 'Along streets' : 'In straight lines')),
    ],
    ties: ['Tied journeys counted', settings.ties === 'all' ? 'All' : 'Those with fewest rides'],
    staySeated: [
      'Staying seated',
      given(settings.staySeated, (where) =>
        where === 'blocks' ? 'Wherever the vehicle runs on' : 'Only where transfers.txt says so',
      ),
    ],
    missingFare: ['Fare of an unpriced ride', given(settings.missingFare, format.cost)],
    tickets: [
      'Tickets',
      given(settings.tickets, (tickets) =>
        tickets === 'through' ? 'One through ticket, where one covers the journey' : 'The cheapest set',
      ),
    ],
    feeds: ['Feeds', settings.feeds?.join(', ')],
    riderCategory: ['Rider category', settings.riderCategory],
    medium: ['Way of paying', settings.medium],
    walks: ['May come back to a stop', given(settings.walks, (walks) => (walks ? 'Yes' : 'No'))],
    countBudget: ['Work allowed for a count', amount(settings.countBudget)],
  }
}

/** One fact where the sides agree, else one for each side. */
export function factsBySide(label: string, values: (string | undefined)[], sides: Side[]): Fact[] {
  if (new Set(values).size === 1) return values[0] === undefined ? [] : [[label, values[0]]]
  return values.map((value, side) => [`${label} (${sides[side].name})`, value ?? 'The default'])
}

/** Every setting that applied, defaults included. */
export function settingFacts(sides: Side[], locale?: string): Fact[] {
  const wordings = sides.map((side) => Object.values(wordingsOf(side, locale)))
  return wordings[0].flatMap(([label], setting) =>
    factsBySide(
      label,
      wordings.map((each) => each[setting][1]),
      sides,
    ),
  )
}
