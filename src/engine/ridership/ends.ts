import type { PlaceTable } from '../../core/analysis/place-table'
import type { TripSheet } from '../../core/analysis/ridership-table'
import { addTo } from '../../core/arrays'
import { InputError } from '../../core/errors'
import type { Coordinate } from '../../core/geo'
import type { RidershipChoices, RidershipEnd } from '../../shared/ridership'
import { coordinateIn } from '../directory'
import type { Engine } from '../engine'
import type { Workspace } from '../workspace'

/** As stored, except that the places may be those of a file that is not in the project. */
export type Choices = Omit<RidershipChoices, 'ends'> & { ends?: string | PlaceTable | null }

/** The stops, or one set of places. */
export interface Scope {
  /** Null for the stops. */
  set: string | null
  /** All that the text may name. */
  find(text: string): RidershipEnd[]
  all(): RidershipEnd[]
}

export function scopeOfPlaces(workspace: Workspace, source: string | PlaceTable): Scope {
  const set = typeof source === 'string' ? source : (source.name ?? 'places')
  const ends = workspace.placeSet(source).places.map(({ key, id, name, lat, lon }, index): RidershipEnd => {
    return { key, id, name, lat, lon, isStop: key !== `${lat},${lon}`, among: { set, index } }
  })
  const byId = new Map(ends.map((end) => [end.id, [end]]))
  const byName = new Map<string, RidershipEnd[]>()
  for (const end of ends) addTo(byName, end.name, end)
  return { set, find: (text) => byId.get(text) ?? byName.get(text) ?? [], all: () => ends }
}

function scopeOfStops(engine: Engine): Scope {
  return {
    set: null,
    find: (text) => engine.stopsCalled(text).map((place) => ({ ...place, isStop: true })),
    all: () => engine.servedPlaces().map((place) => ({ ...place, isStop: true })),
  }
}

const inWords = ({ set }: Scope): string => (set === null ? 'stops' : `places of ${set}`)

function at({ lat, lon }: Coordinate, id: string): RidershipEnd {
  const key = `${lat},${lon}`
  return { key, id: coordinateIn(id) ? null : id, name: id, lat, lon, isStop: false }
}

/** Finds a sheet's ends among the stops and places of a project. */
export class EndFinder {
  /** Where ids are looked for, in order. */
  readonly scopes: Scope[]
  /** Set where ids name different things in two scopes, and nothing says which is meant. */
  readonly doubt: string | null = null
  readonly warnings: string[] = []
  readonly matches: Map<string, string>
  private readonly stops: Scope

  constructor(
    workspace: Workspace,
    engine: Engine,
    private readonly sheet: TripSheet,
    private readonly choices: Choices,
  ) {
    const { ends } = choices
    this.matches = new Map(choices.matches)
    this.stops = scopeOfStops(engine)
    if (ends !== undefined) {
      this.scopes = [ends === null ? this.stops : scopeOfPlaces(workspace, ends)]
      return
    }
    const sets =
      sheet.names === 'stops' ? [] : workspace.placeSetNames.flatMap((name) => usable(workspace, name))
    // A zone's number is often a stop's as well, and a zone that the project lacks must not become that stop.
    this.scopes = sheet.names === 'places' ? sets : [this.stops, ...sets]

    const ids = sheet.ends.filter(({ position }) => !position).map(({ id }) => this.matches.get(id) ?? id)
    const keys = this.scopes.map((scope) => ids.map((id) => scope.find(id).at(0)?.key))
    const keysOf = (index: number): Set<string> => new Set(keys.flatMap((each) => each[index] ?? []))
    const clash = ids.findIndex((_, index) => keysOf(index).size > 1)
    if (clash < 0) return
    const rivals = this.scopes.filter((_, scope) => keys[scope][clash] !== undefined)
    const whole = this.scopes.filter((_, scope) =>
      ids.every((_, index) => keys[scope][index] !== undefined || keysOf(index).size === 0),
    )
    const both = `Ids such as "${ids[clash]}" name ${rivals.map(inWords).join(' and ')}.`
    if (whole.length !== 1) this.doubt = both
    else {
      this.scopes = whole
      this.warnings.push(`${both} They were taken as ${inWords(whole[0])}, which alone have all of them.`)
    }
  }

  /** For each end of the sheet. Null where it is unknown, or may be several places. */
  findAll(): (RidershipEnd | null)[] {
    const isNamed = this.choices.ends !== undefined || this.sheet.names !== null
    return this.sheet.ends.map(({ id, position }) => {
      const match = this.matches.get(id)
      if (match !== undefined) return this.target(match)
      if (!position) return single(this.candidates(id))
      return (isNamed ? single(this.candidates(id)) : null) ?? at(position, id)
    })
  }

  /** What a match stands for. It may be a stop even where the table's own ids are places. */
  target(text: string): RidershipEnd | null {
    const found = this.candidates(text)
    return single(found.length > 0 ? found : this.stops.find(text))
  }

  candidates(text: string): RidershipEnd[] {
    if (text === '') return []
    for (const scope of this.scopes) {
      const found = scope.find(text)
      if (found.length > 0) return found
    }
    const position = coordinateIn(text)
    const isOnGlobe = position && Math.abs(position.lat) <= 90 && Math.abs(position.lon) <= 180
    return isOnGlobe ? [at(position, text)] : []
  }
}

const single = (found: RidershipEnd[]): RidershipEnd | null => (found.length === 1 ? found[0] : null)

/** A set that names a stop which the timetable lacks holds no ends. It is refused wherever it is asked for by name. */
function usable(workspace: Workspace, name: string): Scope[] {
  try {
    return [scopeOfPlaces(workspace, name)]
  } catch (error) {
    if (error instanceof InputError) return []
    throw error
  }
}
