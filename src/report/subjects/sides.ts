import type { Analysis } from '../../shared/analysis'
import { BASELINE } from '../../shared/baseline'
import { sideNames } from '../../charts/comparisonWords'
import type { Settings } from '../../shared/question'
import { scenarioNamed } from '../../shared/scenarioNames'
import type { Context, Side } from '../model'
import { timingInWords } from '../phrases'

/** One side is named after its scenario, and two as the window names them: by what differs. */
export function sidesOf(asked: Settings[], results: Analysis[], { workspace, locale }: Context): Side[] {
  const traits = asked.map(({ scenario = BASELINE, feeds }, side) => ({
    scenario: scenarioNamed(workspace.scenarios, scenario).name,
    feeds,
    date: results[side].settings.date,
  }))
  const names =
    asked.length === 1 ? [traits[0].scenario] : Object.values(sideNames(traits[0], traits[1], locale))
  return asked.map((settings, side) => ({ name: names[side], asked: settings, applied: results[side] }))
}

/** What is compared or which scenario holds, and when. A date that differs is in the sides' names. */
export function subtitleOf(sides: Side[], percentile: number | undefined, { locale }: Context): string {
  const [first, second] = sides
  const { settings } = first.applied
  const date = !second || second.applied.settings.date === settings.date ? settings.date : undefined
  const timing = timingInWords({ ...first.applied, settings: { ...settings, date } }, percentile, locale)
  const what = second ? `${second.name} compared with ${first.name}` : first.name !== BASELINE && first.name
  return [what, timing].filter(Boolean).join(' · ')
}

/** The keys and titles of a column for each side: "Time", or "Time before" and "Time after". */
export function bySide(sides: unknown[], key: string, title: string): [key: string, title: string][] {
  return sides.length === 1
    ? [[key, title]]
    : ['before', 'after'].map((side) => [`${side}_${key}`, `${title} ${side}`])
}
