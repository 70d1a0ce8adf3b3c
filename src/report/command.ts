import { BASELINE } from '../shared/baseline'
import { type Settings, settingsSchema } from '../shared/question'
import type { Material, Results, ResultsOf } from '../shared/material'
import type { RidershipQuestion } from '../shared/ridership'
import type { Side } from './model'
import { moment } from '../shared/words'

/** A switch is `true`. What is undefined or false is left out. */
type Flags = Record<string, string | number | boolean | string[] | Repeated | undefined>

/** The flag is given once for each. */
interface Repeated {
  each: string[]
}

/** Double quotes mean the same to every shell where nothing in them is special. The rest is quoted for POSIX. */
function quoted(word: string): string {
  if (/^[\w.,:/+-]+$/.test(word)) return word
  return /["$`\\!%]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`
}

function ridershipFlags(ridership: RidershipQuestion): Flags {
  if ('table' in ridership) return { ridership: ridership.table, trips: { each: ridership.trips ?? [] } }
  const { places, ...terms } = ridership.estimate
  return { estimate: places, ...terms }
}

function impactFlags(results: ResultsOf<'impact'>): Flags {
  const { ridership, valueOfTime, elasticity, timeElasticity, journeysAWeek, target, groups, threshold } =
    results
  return {
    ...ridershipFlags(ridership),
    valueOfTime: valueOfTime || undefined,
    elasticity,
    timeElasticity: timeElasticity || undefined,
    journeysAWeek,
    revenueTarget: target && (target.revenue ?? 'same'),
    targetOver: target && target.side < results.sides.length - 1 && target.side + 1,
    groupZones: groups?.places,
    groupPopulation: groups?.population,
    group: { each: groups?.columns ?? [] },
    threshold,
  }
}

function subjectFlags(results: Results, pairsFile: string): Flags {
  const places = (name: string | null): string => name ?? 'stops'
  if (results.kind === 'query') {
    const { question, chosen } = results
    return {
      from: question.from,
      to: question.to,
      point: chosen && chosen.point + 1,
      option: chosen?.option === undefined ? undefined : chosen.option + 1,
      journey: chosen && String(BigInt(chosen.position) + 1n),
    }
  }
  if (results.kind === 'comparison') return { ...results.ends, pairs: results.pairs.length > 0 && pairsFile }
  if (results.kind === 'impact') return impactFlags(results)
  if (results.kind === 'loads') {
    const { ridership, valueOfTime, measure, table } = results
    const ofTrips = ridership && { ...ridershipFlags(ridership), valueOfTime: valueOfTime || undefined }
    return { places: places(results.places), ...ofTrips, measure, table }
  }
  if (results.kind === 'audit')
    return {
      audit: true,
      places: results.places ?? undefined,
      ...(results.ridership && ridershipFlags(results.ridership)),
    }
  const limits = { time: results.maxTime, cost: results.maxFare, percentile: results.percentile }
  if (results.kind === 'reach')
    return { from: results.from, destinations: places(results.places), measure: results.measure, ...limits }
  return {
    origins: places(results.origins),
    destinations: places(results.destinations),
    ...limits,
    opportunity: results.opportunity,
    weight: results.weight ?? undefined,
    unweighted: results.weight === null,
    group: { each: results.groups ?? [] },
    income: results.income === null ? 'none' : results.income,
    threshold: results.threshold,
  }
}

/** Flags come in the schema's order. The date is always given, since the default moves with the project's feeds. */
function sideFlags([first, ...others]: Side[], { provenance, sources }: Material): Flags {
  const second = others.at(0)
  const scenarioOf = ({ scenario = BASELINE }: Settings): string =>
    provenance.scenarioFiles.get(scenario) ?? scenario
  const { asked, applied } = first
  const { arrive } = applied.settings
  const timeOf = (time: number | undefined): string | undefined =>
    time === undefined ? undefined : moment(time, applied).replace(/(:\d\d):00$/, '$1')
  const flags = {
    ...settingsSchema.parse({ ...asked, date: applied.settings.date }),
    depart: timeOf(asked.depart),
    arrive: timeOf(arrive),
    ...(arrive !== undefined && { depart: undefined, window: undefined }),
    scenario: asked.scenario && scenarioOf(asked),
  }
  if (!second) return flags
  const allFeeds = sources.filter(({ kind }) => kind === 'gtfs').map(({ name }) => name)
  const { date } = second.applied.settings
  const againstDate = date !== flags.date && date
  const againstFeeds = String(second.asked.feeds) !== String(asked.feeds) && (second.asked.feeds ?? allFeeds)
  const isImplied = (againstDate || againstFeeds) && scenarioOf(second.asked) === scenarioOf(asked)
  const against = {
    each: isImplied && others.length === 1 ? [] : others.map((side) => scenarioOf(side.asked)),
  }
  return { ...flags, against, againstDate, againstFeeds }
}

/** The command line that makes the same report again, but for its title and notes. */
export function commandFor(material: Material, sides: Side[]): string {
  const { results, provenance, limit, format, figure } = material
  const flags: Flags = {
    audit: material.auditsAllStops,
    ...subjectFlags(results, provenance.pairs),
    ...sideFlags(sides, material),
    limit: limit ?? 'all',
    figure,
    out: `report.${format}`,
  }
  const words = Object.entries(flags).flatMap(([name, value]) => {
    if (value === undefined || value === false) return []
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
    if (typeof value === 'object' && 'each' in value) return value.each.flatMap((each) => [flag, each])
    return value === true ? [flag] : [flag, String(value)]
  })
  return [
    'farefront',
    results.kind === 'loads' ? 'loads' : 'report',
    provenance.source,
    ...provenance.flags,
    ...words,
  ]
    .map(quoted)
    .join(' ')
}
