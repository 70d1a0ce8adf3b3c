import { WEEKDAY_NAMES } from './periods'
import { type Outline, selfCrossing, signedArea } from './polygons'

const DAY = 86_400

interface Times {
  name: string
  days: number[]
  hours: { from: number; until: number }[]
}

/** What the checks read of a design. */
interface Parts {
  zones:
    | { kind: 'feed' | 'rings' }
    | { kind: 'polygons'; zones: { key: string; name: string; outline: Outline }[] }
  periods?: Times[]
  categories?: { name: string; byPeriod?: { period: string }[] }[]
  passes?: { category?: string }[]
}

export interface DesignFault {
  part: keyof Parts
  message: string
}

/** Why a design cannot work on any network, a sentence each. */
export function designFaults(design: Parts): DesignFault[] {
  const { zones, periods = [], categories = [], passes = [] } = design
  const lacks = (named: { name: string }[], name: string): boolean =>
    named.every((each) => each.name !== name)
  const faults: Record<keyof Parts, string[]> = {
    zones: zones.kind === 'polygons' ? zoneFaults(zones.zones) : [],
    periods: [...namesakes('periods', periods), ...periods.flatMap(hourFaults), ...overlaps(periods)],
    categories: [
      ...namesakes('rider categories', categories),
      ...categories.flatMap(({ name, byPeriod = [] }) =>
        byPeriod.flatMap(({ period }, at) => {
          if (lacks(periods, period)) return `"${name}" has a price for "${period}", which is not a period.`
          const isRepeat = byPeriod.findIndex((each) => each.period === period) < at
          return isRepeat ? `"${name}" has two prices for "${period}".` : []
        }),
      ),
    ],
    passes: passes.flatMap(({ category }) =>
      category !== undefined && lacks(categories, category)
        ? `A pass or cap is for "${category}", which is not a rider category.`
        : [],
    ),
  }
  return (Object.keys(faults) as (keyof Parts)[]).flatMap((part) =>
    [...new Set(faults[part])].map((message) => ({ part, message })),
  )
}

/** Names are chosen without regard to case. */
function namesakes(what: string, named: { name: string }[]): string[] {
  const names = named.map(({ name }) => name.trim().toLowerCase())
  return named.flatMap(({ name }, at) => {
    if (names[at] === '') return `One of the ${what} has no name.`
    return names.indexOf(names[at]) < at ? `Two ${what} are named "${name}".` : []
  })
}

function zoneFaults(zones: { key: string; name: string; outline: Outline }[]): string[] {
  const keys = new Set(zones.map(({ key }) => key))
  return [
    ...(zones.length === 0 ? ['There are no zones yet.'] : []),
    ...(keys.size < zones.length ? ['Two zones have the same key.'] : []),
    ...namesakes('zones', zones),
    ...zones.flatMap(({ name, outline }) => {
      const rings = outline.flat()
      if (rings.length === 0 || rings.some((ring) => ring.length < 3))
        return `The zone "${name}" needs at least three corners.`
      const crossing = rings.map(selfCrossing).find((point) => point !== null)
      if (crossing)
        return `The zone "${name}" crosses itself at ${crossing[1].toFixed(5)}, ${crossing[0].toFixed(5)}.`
      return outline.every(([outer]) => signedArea(outer) === 0) ? `The zone "${name}" has no area.` : []
    }),
  ]
}

function hourFaults({ name, days, hours }: Times): string[] {
  return [
    days.length === 0 && `"${name}" needs at least one day.`,
    hours.length === 0 && `"${name}" needs its hours.`,
    hours.some(({ from, until }) => until <= from) && `The hours of "${name}" must end after they start.`,
    hours.some(({ from, until }) => until > from + DAY) && `The hours of "${name}" last longer than a day.`,
  ].filter((fault) => fault !== false)
}

/** The first moment of the week at which each two periods overlap, or one overlaps itself. */
function overlaps(periods: Times[]): string[] {
  const spans = periods.flatMap(({ days, hours }, period) =>
    [...new Set(days)].flatMap((day) =>
      hours.flatMap(({ from, until }) =>
        // Sunday night runs on into Monday.
        [day, day - 7].map((each) => ({ period, start: each * DAY + from, end: each * DAY + until })),
      ),
    ),
  )
  const rising = spans.filter(({ start, end }) => end > Math.max(0, start)).sort((a, b) => a.start - b.start)
  const found = new Map<string, string>()
  for (const [at, first] of rising.entries()) {
    for (let next = at + 1; rising[next]?.start < first.end; next++) {
      const moment = Math.max(0, rising[next].start)
      const [a, b] = [first.period, rising[next].period].sort((x, y) => x - y)
      const clock = new Date((moment % DAY) * 1000).toISOString().slice(11, 16)
      const who =
        a === b ? `The hours of "${periods[a].name}"` : `"${periods[a].name}" and "${periods[b].name}"`
      if (!found.has(who))
        found.set(who, `${who} overlap on ${WEEKDAY_NAMES[Math.floor(moment / DAY)]} at ${clock}.`)
    }
  }
  return [...found.values()]
}
