import { type JoinedTable, withJoined } from '../core/analysis/joined-table'
import type { PlaceTable } from '../core/analysis/place-table'
import { InputError } from '../core/errors'
import type { FareStructure } from '../core/fares/structure/structure'
import type { EdgeTable } from '../core/graph/edge-table'
import { anchorsOf } from '../core/streets/coverage'
import type { Streets } from '../core/streets/model'
import { StreetWalker } from '../core/streets/walker'
import type { Task } from '../core/task'
import type { Feed } from '../core/transit/feed'
import { networkOf } from '../core/transit/network'
import type { PlaceSet } from '../shared/analysis'
import type { Place } from '../shared/answer'
import type { ChangeEffect, ChangePreview } from '../shared/api/scenario'
import { BASELINE } from '../shared/baseline'
import { effectInWords } from '../shared/describeChange'
import { designedCategories } from '../shared/designedRiders'
import type { SourceSummary } from '../shared/overview'
import type { Question, Settings } from '../shared/question'
import type { Change, Scenario } from '../shared/scenario'
import type { ProjectContent } from '../shared/content'
import { unpack } from '../core/packing'
import { newStopsIn } from '../shared/newStops'
import { layersOf, scenarioNamed } from '../shared/scenarioNames'
import { looksLikeRate } from '../shared/zones'
import { StreetMaps } from './baseMap'
import { effectsOf } from './changes/effects'
import { newStopNamed } from './changes/new-stops'
import { previewOf } from './changes/preview'
import type { Elsewhere } from './directory'
import { EdgeEngine } from './edges'
import { EdgeNetwork } from './edges/network'
import type { Engine, Solution } from './engine'
import { type OutlineDetail, withOutlines } from './outlines'
import { Recent } from './recent'
import { applied, withOnlyFeeds, withScenario, type World } from './scenarios'
import { TimetableEngine } from './timetable'
import { Vicinity } from './vicinity'

/** Tables name a place by its id, so an id that feeds share gives way to `FEED:ID`. */
function withUniqueIds(places: Place[]): Place[] {
  const uses = new Map<string | null, number>()
  for (const { id } of places) uses.set(id, (uses.get(id) ?? 0) + 1)
  return places.map((place) => (uses.get(place.id) === 1 ? place : { ...place, id: place.key }))
}

/** A project's content, unpacked for searching. Listing names its question, so it works whether or not the search was kept. */
export class Workspace {
  /** The baseline first. */
  scenarios: Scenario[]
  /** For the network as it was imported, whatever its scenarios say. */
  readonly imported: Engine
  readonly vicinity = new Vicinity(() => this.imported.servedPlaces())
  readonly streets: Streets | null
  readonly streetMaps: StreetMaps | null
  /** Shared by all scenarios. */
  private readonly walker: StreetWalker | null
  private readonly world: World
  private readonly placeTables: (PlaceTable & { name: string })[]
  private readonly engines = new Recent<Engine>(4)
  private readonly solutions = new Recent<Solution>(6)
  readonly categories = (): string[] => designedCategories(this.scenarios)
  private readonly elsewhere: Elsewhere = (text) => newStopNamed(this.scenarios, text)

  constructor({ sources, scenarios }: ProjectContent) {
    const modelsOf = <Model>(wanted: SourceSummary['kind']): { name: string; model: Model }[] =>
      sources
        .filter(({ kind }) => kind === wanted)
        .map(({ name, compiled }) => ({ name, model: unpack<Model>(compiled) }))
    const feeds = modelsOf<Feed>('gtfs').map(({ name, model }) => ({ ...model, name }))
    const table = modelsOf<EdgeTable>('edges').at(0)?.model
    if (!table && feeds.length === 0)
      throw new InputError('The project has no timetable yet. Import one first.')
    this.scenarios = scenarios
    const joined = modelsOf<JoinedTable>('joined')
    this.placeTables = modelsOf<PlaceTable>('places').map(({ name, model }) =>
      withJoined(
        { ...model, name },
        joined.filter((table) => table.model.zones === name),
      ),
    )
    const streets = modelsOf<Streets>('streets').at(0)
    this.streets = streets?.model ?? null
    this.streetMaps = streets
      ? new StreetMaps(streets.name, streets.model, () => anchorsOf(feeds, this.placeTables))
      : null
    this.walker = this.streets && new StreetWalker(this.streets)
    this.world = {
      feeds,
      setup: { structure: modelsOf<FareStructure>('fares').at(0)?.model ?? null, designs: [] },
    }
    this.imported = table
      ? new EdgeEngine(new EdgeNetwork(table, this.placeTables))
      : new TimetableEngine(
          networkOf(feeds),
          this.world.setup,
          this.walker,
          undefined,
          [],
          this.categories,
          this.elsewhere,
        )
  }

  /** `further` changes go on top of the scenario's. */
  engine({ scenario, feeds }: Settings, further?: Change[]): Engine {
    const layers = this.layersUnder(scenario, further)
    if (this.imported instanceof EdgeEngine || (layers.length === 0 && !feeds)) return this.imported
    const { typicalDay } = this.imported as TimetableEngine
    return this.engines.get(JSON.stringify([layers, feeds]), () => {
      const world = this.worldOf({ scenario, feeds }, further)
      const warnings = effectsOf(this.world, layers).map(effectInWords)
      // Scenarios share a default date, so that they compare like with like. Versions of a feed each have their own.
      return new TimetableEngine(
        networkOf(world.feeds),
        world.setup,
        this.walker,
        feeds ? undefined : typicalDay,
        warnings,
        this.categories,
        this.elsewhere,
      )
    })
  }

  /** The feeds and fares in force under these settings. */
  worldOf({ scenario, feeds }: Settings, further?: Change[]): World {
    const changed = this.layersUnder(scenario, further).reduce(withScenario, this.world)
    return feeds ? withOnlyFeeds(changed, feeds) : changed
  }

  private layersUnder(scenario: string | undefined, further?: Change[]): Scenario[] {
    return [...layersOf(this.scenarios, scenario), ...(further ? [{ name: '', changes: further }] : [])]
  }

  /** For a scenario that need not be stored, and the Baseline under it. */
  effects(scenario: Scenario): ChangeEffect[] {
    return this.imported instanceof EdgeEngine ? [] : effectsOf(this.world, this.over(scenario))
  }

  /** A sentence for each change of the scenario that gives no runs on some of its days. */
  unrunDays(name: string): string[] {
    const scenario = scenarioNamed(this.scenarios, name)
    if (!scenario.changes.some((change) => 'headway' in change)) return []
    return this.effects(scenario)
      .filter(({ extent, by }) => extent === 'part' && by.length === 0)
      .map(effectInWords)
  }

  preview(scenario: Scenario, index: number, change: Change): ChangePreview {
    return previewOf(this.worldUnder(BASELINE), this.over(scenario), index, change)
  }

  private over(scenario: Scenario): Scenario[] {
    return scenario.name === BASELINE ? [scenario] : [this.scenarios[0], scenario]
  }

  timetable(settings: Settings): TimetableEngine {
    const engine = this.engine(settings)
    if (engine instanceof TimetableEngine) return engine
    throw new InputError('This needs a GTFS timetable, not a connection table.')
  }

  get edges(): EdgeEngine {
    if (this.imported instanceof EdgeEngine) return this.imported
    throw new InputError('This works on a connection table or edge list, not on GTFS.')
  }

  /** What a scenario's first change applies to. Changes of the baseline that do not apply are passed over. */
  worldUnder(scenario: string): World {
    if (this.imported instanceof EdgeEngine)
      throw new InputError('Scenarios need a GTFS timetable, not a connection table.')
    return scenario === BASELINE ? this.world : applied(this.world, this.scenarios[0].changes, () => {})
  }

  /** An imported file of places or streets by its name, a table that was read directly, or with null the places that have service. */
  placeSet(source: string | PlaceTable | null, outlines?: OutlineDetail): PlaceSet {
    if (source === null) return { places: withUniqueIds(this.imported.servedPlaces()), opportunities: [] }
    if (source === this.streetMaps?.name) return this.streetMaps.sample
    const table = typeof source === 'string' ? this.placeTable(source) : source
    const places = table.places.map(({ id, name, position }) => {
      if (position) return { key: `${position.lat},${position.lon}`, id, name: name || id, ...position }
      const stop = this.imported.place(id, 'place')
      return { ...stop, id, name: name || stop.name }
    })
    const warnings = [
      ...this.vicinity.warningsOfPlaces(table.places, table.name ?? 'the file of places'),
      ...(table.notes ?? []),
    ]
    const opportunities = table.opportunities.map(({ name, values }) => ({
      name,
      values,
      ...(table.outlines && looksLikeRate(name) && { isRate: true as const }),
    }))
    const set = { places, opportunities, ...(warnings.length > 0 && { warnings }) }
    return outlines ? withOutlines(set, table, outlines) : set
  }

  /** With the columns of the tables that are joined to it. */
  placeTable(name: string): PlaceTable {
    const table = this.placeTables.find((each) => each.name === name)
    if (!table) throw new InputError(`The project has no places named "${name}".`)
    return table
  }

  get placeSetNames(): string[] {
    return this.placeTables.map(({ name }) => name)
  }

  /** What a planner should know of the project's places, beside its stops. */
  placeCautions(): string[] {
    return this.placeTables.flatMap(({ places, name }) => this.vicinity.warningsOfPlaces(places, name))
  }

  solve(question: Question, task: Task): Solution {
    const newStops = this.scenarios.flatMap(({ changes }) => newStopsIn(changes))
    const key = JSON.stringify([
      Object.entries(question).sort(),
      layersOf(this.scenarios, question.scenario),
      newStops,
    ])
    return this.solutions.get(key, () => this.engine(question).solve(question, task))
  }
}
