import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { EdgeTable } from '../../core/graph/edge-table'
import type { Task } from '../../core/task'
import type { Feed } from '../../core/transit/feed'
import { networkOf } from '../../core/transit/network'
import type { PlaceSet } from '../../shared/analysis'
import type { SourceSummary } from '../../shared/overview'
import type { Question, Settings } from '../../shared/question'
import type { ProjectContent } from '../project/content'
import { unpack } from '../project/packing'
import { EdgeEngine } from './edges'
import { EdgeNetwork } from './edges/network'
import type { Engine, Solution } from './engine'
import { TimetableEngine } from './timetable'

const KEPT_SOLUTIONS = 4

/** A project's content, unpacked for searching. Listing names its question, so it works whether or not the search was kept. */
export class Workspace {
  private readonly baseline: Engine
  private readonly placeTables: (PlaceTable & { name: string })[]
  private readonly solutions = new Map<string, Solution>()

  constructor({ sources }: ProjectContent) {
    const modelsOf = <Model>(wanted: SourceSummary['kind']): (Model & { name: string })[] =>
      sources
        .filter(({ kind }) => kind === wanted)
        .map(({ name, compiled }) => ({ ...unpack<Model>(compiled), name }))
    const [feeds, table] = [modelsOf<Feed>('gtfs'), modelsOf<EdgeTable>('edges').at(0)]
    this.placeTables = modelsOf<PlaceTable>('places')
    if (table) this.baseline = new EdgeEngine(new EdgeNetwork(table, this.placeTables))
    else if (feeds.length > 0) this.baseline = new TimetableEngine(networkOf(feeds))
    else throw new InputError('The project has no timetable yet. Import one first.')
  }

  engine(_settings: Settings): Engine {
    return this.baseline
  }

  timetable(settings: Settings): TimetableEngine {
    const engine = this.engine(settings)
    if (engine instanceof TimetableEngine) return engine
    throw new InputError('This needs a GTFS timetable, not a connection table.')
  }

  /** An imported file of places by its name, a table that was read directly, or with null the places that have service. */
  placeSet(source: string | PlaceTable | null): PlaceSet {
    const engine = this.baseline
    if (source === null) return { places: engine.servedPlaces(), opportunities: [] }
    const table = typeof source === 'string' ? this.placeTables.find(({ name }) => name === source) : source
    if (!table) throw new InputError(`The project has no places named "${source}".`)
    const places = table.places.map(({ id, name, position }) => {
      if (position) return { key: `${position.lat},${position.lon}`, id, name: name || id, ...position }
      const stop = engine.place(id, 'place')
      return { ...stop, id, name: name || stop.name }
    })
    return { places, opportunities: table.opportunities }
  }

  get edges(): EdgeEngine {
    if (this.baseline instanceof EdgeEngine) return this.baseline
    throw new InputError('This works on a connection table or edge list, not on GTFS.')
  }

  solve(question: Question, task: Task): Solution {
    const key = JSON.stringify(Object.entries(question).sort())
    const solution = this.solutions.get(key) ?? this.engine(question).solve(question, task)
    this.solutions.delete(key)
    this.solutions.set(key, solution)
    const [oldest] = this.solutions.keys()
    if (this.solutions.size > KEPT_SOLUTIONS) this.solutions.delete(oldest)
    return solution
  }
}
