import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { PlaceSet } from '../../shared/analysis'
import { BASELINE } from '../../shared/baseline'
import { DEFAULT_JOURNEYS_A_WEEK, type Impact, type ImpactTerms } from '../../shared/impact'
import { percentInWords } from '../../shared/impactWords'
import type { Settings } from '../../shared/question'
import type { Ridership } from '../../shared/ridership'
import type { Scenario } from '../../shared/scenario'
import { freeName, scenarioNamed } from '../../shared/scenarioNames'
import { Job } from '../../system/job'
import { fingerprintOf } from '../city/fingerprint'
import { Pool } from '../city/pool'
import { stampOf } from '../session/searcher'
import type { Session } from '../session/session'
import { cohortsOf } from './batches'
import { groupsOf } from './groups'
import { digestOf, KeptSearches } from './kept'
import { outcomesOf, type Searched, searchSide } from './searches'
import { checkUnits, impactFrom, modelOf, type Side } from './summary'
import { firstDemand, totalsOf } from './tally'
import { meetTarget } from './target'

/** About how many searches a revenue target takes, for the progress bar. */
const SEARCHES_FOR_TARGET = 5

export interface ImpactInputs {
  table: Ridership
  terms: ImpactTerms
  /** The set that `terms.groups` names, from `groupZonesOf`. */
  zones: PlaceSet | null
}

/** With their exact outlines, which decide in which zone a stop lies. */
export const groupZonesOf = (session: Session, places: string | PlaceTable, job: Job): Promise<PlaceSet> =>
  session.ask('places.get', { places, outlines: 'exact' }, job)

/** Searches a side with all its fares changed by `percent`. */
type Search = (side: number, percent: number) => Promise<Searched>

class NotKept extends Error {}

/** Searches the sides that this session has not searched for these rows, on all cores or with `workers`. */
export async function impactOf(
  session: Session,
  inputs: ImpactInputs,
  workers: number | undefined,
  job: Job,
): Promise<Impact> {
  const { project } = session
  const { sides, target } = inputs.terms
  const [scenarios, stamp] = [project.scenarios(), stampOf(project)]
  const [kept, keyOf] = [KeptSearches.of(project), keysOf(session, inputs)]
  const names = namesOf(scenarios, sides)
  const ready = await keptImpact(session, inputs, job)
  if (ready) return ready

  const cohorts = cohortsOf(inputs.table)
  const expected =
    sides.filter((_, side) => !kept.get(keyOf(side, 0))).length + (target ? SEARCHES_FOR_TARGET : 0)
  return Pool.loaded(session, workers, job, (pool) => {
    let [searches, done] = [0, 0]
    return compute(session, inputs, names, job, async (side, percent) => {
      const known = kept.get(keyOf(side, percent))
      if (known) return known
      const name = scaledName(names[side], percent)
      const scaled = withScaledFares(scenarios, sides[side], percent, name)
      await pool.onEach((worker, quiet) => worker.run('setScenarios', scaled.scenarios, quiet))
      const [from, until] = [done, (done += (1 - done) / Math.max(target ? 2 : 1, expected - searches++))]
      const named = new Job((step, fraction) => job.report(`${name}: ${step}`, fraction), job.flag)
      const searched = await searchSide(pool, cohorts, scaled.settings, named.part(from, until))
      if (stampOf(project) === stamp) kept.put(keyOf(side, percent), searched)
      return searched
    })
  })
}

/** The same, if it needs no new search. */
export async function keptImpact(session: Session, inputs: ImpactInputs, job: Job): Promise<Impact | null> {
  const [kept, keyOf] = [KeptSearches.of(session.project), keysOf(session, inputs)]
  const names = namesOf(session.project.scenarios(), inputs.terms.sides)
  try {
    return await compute(session, inputs, names, job, async (side, percent) => {
      const known = kept.get(keyOf(side, percent))
      if (known) return known
      throw new NotKept()
    })
  } catch (error) {
    if (error instanceof NotKept) return null
    throw error
  }
}

function keysOf(
  { project }: Session,
  { table, terms }: ImpactInputs,
): (side: number, percent: number) => string {
  const rows = digestOf(table)
  const keys = terms.sides.map((settings) => fingerprintOf(project, { settings }))
  return (side, percent) => `${keys[side]} ${rows} ${percent}`
}

async function compute(
  session: Session,
  { table, terms, zones }: ImpactInputs,
  names: string[],
  job: Job,
  searchFares: Search,
): Promise<Impact> {
  const { target, journeysAWeek: usual = DEFAULT_JOURNEYS_A_WEEK } = terms
  const journeysAWeek = table.rows.trips.map((_, row) => table.rows.journeysAWeek?.[row] || usual)
  const search: Search = async (side, percent) => ({ ...(await searchFares(side, percent)), journeysAWeek })
  if (table.rows.trips.length === 0)
    throw new InputError(`No row of "${table.basis.name}" can be used. ${table.warnings.join(' ')}`.trim())
  if (target && target.side >= names.length) throw new InputError('The revenue target is set on no side.')
  const groups = groupsOf(table, terms.groups, zones)
  const sides: Side[] = []
  for (const [side, name] of names.entries()) {
    sides.push({ name, searched: await search(side, 0) })
    checkUnits(sides[0], sides[side])
  }

  if (target) {
    const { analysis } = sides[0].searched
    if (analysis.costUnit === 'boardings')
      throw new InputError('There is no fare data, so no change of fares can meet a revenue target.')
    const model = modelOf(terms, analysis)
    const first = firstDemand(table.rows.trips, outcomesOf(sides[0].searched, model.valueOfTime))
    const settings = terms.sides[target.side]
    const amounts = await session.ask('fareAmounts', settings, job)
    const aim = { revenue: target.revenue ?? totalsOf(first).revenue, first, model, amounts }
    const { searched, ...found } = await meetTarget(aim, (percent) => search(target.side, percent))
    const [over, scenario] = [names[target.side], settings.scenario ?? BASELINE]
    sides.push({
      name: `${over}, fares ${percentInWords(found.percent)}`,
      // The scenario that was searched is no part of the project.
      searched: {
        ...searched,
        analysis: { ...searched.analysis, settings: { ...searched.analysis.settings, scenario } },
      },
      target: { ...found, over, scenario },
    })
  }
  job.checkpoint()
  return impactFrom(table, sides, terms, groups)
}

/** Each side's scenario, and its date and feeds where the sides differ in those. */
export function namesOf(scenarios: Scenario[], sides: Settings[]): string[] {
  const aspects = [({ date }: Settings) => date, ({ feeds }: Settings) => feeds?.join(' + ')].filter(
    (aspect) => new Set(sides.map(aspect)).size > 1,
  )
  return sides.map((side) =>
    [
      scenarioNamed(scenarios, side.scenario ?? BASELINE).name,
      ...aspects.flatMap((aspect) => aspect(side) ?? []),
    ].join(', '),
  )
}

const scaledName = (name: string, percent: number): string =>
  percent === 0 ? name : `${name}, fares ${percentInWords(percent)}`

function withScaledFares(
  scenarios: Scenario[],
  settings: Settings,
  percent: number,
  wantedName: string,
): { scenarios: Scenario[]; settings: Settings } {
  if (percent === 0) return { scenarios, settings }
  const under = scenarioNamed(scenarios, settings.scenario ?? BASELINE)
  const scaled: Scenario = {
    name: freeName(scenarios, wantedName),
    changes: [...(under.name === BASELINE ? [] : under.changes), { kind: 'scale-fares', percent }],
  }
  return { scenarios: [...scenarios, scaled], settings: { ...settings, scenario: scaled.name } }
}
