import { basename } from 'node:path'
import { InputError } from '../core/errors'
import type { Settings } from '../shared/question'
import type { Subject } from '../shared/report'
import type { Ridership, RidershipQuestion } from '../shared/ridership'
import type { Extras } from '../main/handlers/report'
import { placeSource } from './city'
import { impactInputsFor, type ImpactOptions } from './impact'
import { checkTogether, gravityOf, ridershipFrom } from './ridership-options'
import type { CommandRun } from './run'
import { afterSide, type AgainstOptions, pairsIn } from './scenarios'
import { flagOf } from './settings'

export interface SubjectOptions extends Omit<AgainstOptions, 'against'>, ImpactOptions {
  audit?: boolean
  places?: string
  income?: string
  origins?: string
  destinations?: string
  time?: number
  cost?: string
  percentile?: number
  measure?: 'time' | 'fare'
  opportunity?: string
  weight?: string
  unweighted?: boolean
  point?: string
  option?: string
  journey?: string
}

/** Loads have a command of their own. */
type Kind = Exclude<Subject['kind'], 'loads'>

const NAMES: Record<Kind, string> = {
  query: 'a query',
  comparison: 'a comparison',
  reach: 'reach',
  accessibility: 'accessibility',
  impact: 'an impact',
  audit: 'an audit',
}

/** The flags that only some subjects take. */
const TAKEN_BY: Partial<Record<keyof SubjectOptions, Kind[]>> = {
  from: ['query', 'comparison', 'reach'],
  to: ['query', 'comparison'],
  pairs: ['comparison'],
  time: ['reach', 'accessibility'],
  cost: ['reach', 'accessibility'],
  percentile: ['reach', 'accessibility'],
  measure: ['reach'],
  opportunity: ['accessibility'],
  weight: ['accessibility'],
  unweighted: ['accessibility'],
  point: ['query'],
  option: ['query'],
  journey: ['query'],
  origins: ['accessibility'],
  destinations: ['reach', 'accessibility'],
  income: ['accessibility'],
  audit: ['audit', 'comparison', 'impact'],
  places: ['audit'],
  group: ['accessibility', 'impact'],
  threshold: ['accessibility', 'impact'],
  groupZones: ['impact'],
  groupPopulation: ['impact'],
  valueOfTime: ['impact'],
  elasticity: ['impact'],
  timeElasticity: ['impact'],
  revenueTarget: ['impact'],
  targetOver: ['impact'],
  journeysAWeek: ['impact'],
}

/** The subject that the flags ask for. It fails on a flag that is missing or out of place, before anything is read. */
export function kindOf(options: SubjectOptions): Kind {
  const { from, to, origins, destinations, pairs, time } = options
  const hasAgainst = (options.against ?? options.againstDate ?? options.againstFeeds) !== undefined
  checkTogether(options)
  const kind =
    options.audit && !hasAgainst
      ? 'audit'
      : (options.ridership ?? options.estimate) !== undefined
        ? 'impact'
        : origins
          ? 'accessibility'
          : destinations
            ? 'reach'
            : hasAgainst || pairs
              ? 'comparison'
              : 'query'
  for (const [flag, kinds] of Object.entries(TAKEN_BY)) {
    if (options[flag as keyof SubjectOptions] !== undefined && !kinds.includes(kind))
      throw new InputError(`${flagOf(flag)} has no meaning in a report on ${NAMES[kind]}.`)
  }
  const lacking: Record<Kind, string | false> = {
    query: !(from && to) && 'both --from and --to',
    comparison: !hasAgainst
      ? '--against, --against-date or --against-feeds'
      : (from || to || !pairs) && !(from && to)
        ? 'both --from and --to, or --pairs'
        : false,
    reach: !from && '--from, or --origins',
    accessibility: (!destinations || time === undefined) && '--destinations and --time with --origins',
    impact: false,
    audit: false,
  }
  if (lacking[kind]) throw new InputError(`Give ${lacking[kind]}.`)
  return kind
}

async function impactSubject(
  run: CommandRun,
  options: SubjectOptions,
  settings: Settings,
  read: Omit<Extras, 'provenance'>,
): Promise<Subject> {
  const { table, terms } = await impactInputsFor(run, settings, options)
  read.trips = table
  for (const name of new Set([options.estimate, options.ends, options.groupZones])) {
    const source = name === undefined ? null : await placeSource(run, name)
    if (name && source && typeof source !== 'string') read.tables.set(basename(name), source)
  }
  return { kind: 'impact', ridership: ridershipNamed(table, options), ...terms }
}

const ridershipNamed = ({ basis }: Ridership, options: SubjectOptions): RidershipQuestion =>
  options.estimate === undefined
    ? { table: basis.name, trips: options.trips }
    : { estimate: { ...gravityOf(options.estimate, options), places: basename(options.estimate) } }

/** The places and trips that it reads go into `read`. */
export async function subjectOf(
  run: CommandRun,
  options: SubjectOptions,
  settings: Settings,
  read: Omit<Extras, 'provenance'>,
): Promise<Subject> {
  const kind = kindOf(options)
  if (kind === 'impact') return impactSubject(run, options, settings, read)
  const { tables } = read
  const { from = '', to = '', point, option, journey, time, cost, percentile } = options
  if (kind === 'query') {
    const chosen = {
      point: Number(point ?? 1) - 1,
      option: option === undefined ? undefined : Number(option) - 1,
      position: String(BigInt(journey ?? 1) - 1n),
    }
    return {
      kind,
      question: { ...settings, from, to },
      chosen: (point ?? option ?? journey) ? chosen : undefined,
    }
  }
  if (options.against && options.against.length > 1)
    run.warn([`Only the last --against counts in a report on ${NAMES[kind]}.`])
  const after = afterSide(run, { ...options, against: options.against?.at(-1) })
  if (kind === 'comparison') {
    const pairs = options.pairs === undefined ? [] : await pairsIn(run, options.pairs)
    return { kind, settings, before: {}, after: after ?? {}, pairs, ends: from ? { from, to } : undefined }
  }

  async function placesNamed(name = 'stops'): Promise<string | null> {
    const source = await placeSource(run, name)
    if (source === null || typeof source === 'string') return source
    const label = tables.has(basename(name)) ? name : basename(name)
    tables.set(label, source)
    return label
  }
  if (kind === 'audit') {
    read.trips = (await ridershipFrom(run, options, settings.feeds)) ?? undefined
    const ridership = read.trips && ridershipNamed(read.trips, options)
    return { kind, settings, places: await placesNamed(options.places), ridership }
  }
  const shared = {
    sides: after ? [settings, { ...settings, ...after }] : [settings],
    percentile,
    maxFare: cost,
  }
  const destinations = await placesNamed(options.destinations)
  if (kind === 'reach')
    return { kind, ...shared, from, places: destinations, measure: options.measure ?? 'time', maxTime: time }
  return {
    kind,
    ...shared,
    origins: options.origins === options.destinations ? destinations : await placesNamed(options.origins),
    destinations,
    maxTime: time ?? 0,
    opportunity: options.opportunity,
    weight: options.unweighted ? null : options.weight,
    groups: options.group,
    income: options.income === 'none' ? null : options.income,
    threshold: options.threshold,
  }
}
