import { packOutlines } from '../../core/analysis/outlines'
import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { Coordinate } from '../../core/geo'
import type { Outline } from '../../shared/polygons'
import type { InputFile } from '../bytes/file'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { type Fault, noted, type ProblemLog, skipped } from '../problems'
import type { FurtherColumn } from './opportunities'

const REPEATED_ID = skipped('A place has the same id as an earlier one.', 'The first was kept.')
const NO_ID = skipped('A place has no id.', 'It was left out.')
const NO_POSITION = noted('A place has no position, or lies at 0,0.', 'It stands for the stop with its id.')

export interface PlaceEntry {
  /** Its line or the number of its feature, from 1. */
  at: number
  /** Null where the file has no ids. */
  id: string | null
  name: string
  /** Left out where the file has no positions. */
  position?: Coordinate | null
  outline?: Outline
  /** One for each further column. */
  cells: (string | number)[]
}

/** Gathers the places of a file, whatever its format. */
export class PlaceList {
  private readonly places: PlaceTable['places'] = []
  /** The line or feature of each place. */
  readonly origins: number[] = []
  private readonly outlines: Outline[] = []
  private readonly indexes = new Map<string, number>()

  constructor(
    private readonly file: Pick<InputFile, 'label' | 'path'>,
    private readonly unit: 'line' | 'feature',
    private readonly columns: FurtherColumn[],
    private readonly log: ProblemLog,
  ) {}

  add({ at, id: written, name, position, outline, cells }: PlaceEntry): void {
    const { places } = this
    if (position) this.checkRange(at, position)
    const id = written ?? String(places.length + 1)
    if (id === '') return this.report(NO_ID, at, name || 'a blank id')
    const first = this.indexes.get(id)
    if (first !== undefined)
      return this.report(REPEATED_ID, at, `${id}, first at ${this.unit} ${this.origins[first]}`)
    if ((places.length + 1) * cells.length > LIMITS.placeCells) {
      throw pastLimit(this.file.label, `${inFigures(LIMITS.placeCells)} cells`)
    }

    const isPlaced = position && (position.lat !== 0 || position.lon !== 0)
    if (!isPlaced && position !== undefined) this.report(NO_POSITION, at, id)
    this.indexes.set(id, places.length)
    this.origins.push(at)
    if (outline) this.outlines[places.length] = outline
    places.push({ id, name: name || id, position: isPlaced ? position : null })
    this.columns.forEach((column, index) => column.add(cells[index]))
  }

  finish(keepsBlanks = this.outlines.length > 0): PlaceTable {
    if (this.places.length === 0) throw new InputError(`${this.file.label} has no places.`)
    const opportunities = this.columns.flatMap((column) =>
      column.finish((fault, place, detail) => this.report(fault, this.origins[place], detail), keepsBlanks),
    )
    if (this.outlines.length === 0) return { places: this.places, opportunities }
    const outlines = packOutlines(this.places.map((_, place) => this.outlines[place] ?? []))
    return { places: this.places, opportunities, outlines }
  }

  refuse(at: number, fault: string): never {
    throw new InputError(`${this.file.label}, ${this.unit} ${at}: ${fault}.`)
  }

  checkRange(at: number, { lat, lon }: Coordinate): void {
    if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return
    const cause =
      Math.abs(lat) <= 180 && Math.abs(lon) <= 90
        ? 'The two may be swapped'
        : 'If these are projected coordinates, convert them to degrees (WGS 84)'
    this.refuse(at, `latitude ${lat} and longitude ${lon} are out of range. ${cause}`)
  }

  report(fault: Fault, at: number, detail: string): void {
    if (this.unit === 'line') this.log.add(fault, this.file.path, at, detail)
    else this.log.add(fault, this.file.path, null, `feature ${at}: ${detail}`)
  }
}
