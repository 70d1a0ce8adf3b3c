import { unpackOutlines } from '../../core/analysis/outlines'
import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { Coordinate } from '../../core/geo'
import { subtask, type Task } from '../../core/task'
import { defaultWeight } from '../../shared/accessibility'
import { columnInWords } from '../../shared/columnWords'
import { geometryOf, selfCrossing } from '../../shared/polygons'
import { type GridRequest, looksLikeRate } from '../../shared/zones'
import { fileInMemory } from '../bytes/file'
import { inFigures } from '../limits'
import { readGeoJson } from '../places/geojson'
import type { ImportedSource } from '../source'
import { HexagonGrid } from './hexagons'

const DENSITY = /dens|dichte|per[ _]?(sq|km|acre|ha)/i
const COUNTS_NAMED = 3

/** A zone's share in each cell that it touches. What is short of 1 lies outside the grid. */
type Shares = Map<number, number>

interface Spread {
  /** A value for each cell. Null for a rate where no zone has one. */
  columns: { name: string; values: (number | null)[] }[]
  /** How it was done, for every result that uses the grid. */
  note: string
}

/** Hexagons around the stops, with the columns of `zones`. They are kept as GeoJSON, and so outlast the zones. */
export async function layGrid(
  request: GridRequest,
  stops: Coordinate[],
  zones: PlaceTable | null,
  task: Task,
): Promise<ImportedSource> {
  if (stops.length === 0)
    throw new InputError('The project has no stops with positions to lay hexagons around.')
  const grid = new HexagonGrid(stops, request.size, request.margin, subtask(task, 0, 0.2))
  const spread = zones && spreadOver(grid, zones, request, subtask(task, 0.2, 0.8))
  const features = grid.cells.map(({ id, ring }, cell) => ({
    type: 'Feature',
    id,
    properties: Object.fromEntries(spread?.columns.map(({ name, values }) => [name, values[cell]]) ?? []),
    geometry: geometryOf([[ring]]),
  }))
  const farefront = { notes: [...(spread ? [spread.note] : []), ...(zones?.notes ?? [])] }
  const original = Buffer.from(JSON.stringify({ type: 'FeatureCollection', farefront, features }))
  const fileName = `hexagons-${request.size}m.geojson`
  const read = await readGeoJson(fileInMemory(fileName, original), subtask(task, 0.8, 1))
  return { kind: 'places', fileName, original, ...read }
}

export function spreadOver(grid: HexagonGrid, zones: PlaceTable, request: GridRequest, task: Task): Spread {
  const { opportunities } = zones
  const names = opportunities.map(({ name }) => name)
  const rates = request.rates ?? names.filter(looksLikeRate)
  const unknown = rates.find((name) => !names.includes(name))
  if (unknown !== undefined)
    throw new InputError(
      `"${request.zones}" has no column "${unknown}". It has ${names.join(', ') || 'none'}.`,
    )
  const counts = opportunities.filter(({ name }) => !rates.includes(name))
  const people = counts.find(({ name }) => name === defaultWeight(counts))
  const { shares, areas, whole } = sharesOf(grid, zones, task)
  if (shares.every(({ size }) => size === 0))
    throw new InputError(`No part of "${request.zones}" lies within ${request.margin} m of a stop.`)

  const sharedOut = (amounts: number[]): number[] => {
    const sums = new Array<number>(grid.cells.length).fill(0)
    shares.forEach((parts, zone) => parts.forEach((share, cell) => (sums[cell] += share * amounts[zone])))
    return sums
  }
  const columns = opportunities.map(({ name, values, blanks }) => {
    if (!rates.includes(name)) return { name, values: sharedOut(values) }
    const isBlank = new Set(blanks)
    const meanBy = (all: number[]): (number | null)[] => {
      const weights = all.map((weight, zone) => (isBlank.has(zone) ? 0 : Math.max(0, weight)))
      const sums = sharedOut(values.map((value, zone) => value * weights[zone]))
      return sharedOut(weights).map((weight, cell) => (weight > 0 ? sums[cell] / weight : null))
    }
    const byArea = meanBy(areas)
    if (!people || DENSITY.test(name)) return { name, values: byArea }
    return { name, values: meanBy(people.values).map((mean, cell) => mean ?? byArea[cell]) }
  })

  const outside = shares.map((parts) => Math.max(0, 1 - sum([...parts.values()])))
  const lost = counts.flatMap(({ name, values }) => {
    const amount = sum(values.map((value, zone) => value * outside[zone]))
    return amount < 0.5
      ? []
      : [
          `${inFigures(Math.round(amount))} of ${columnInWords(name)} (${((100 * amount) / sum(values)).toFixed(1)}%)`,
        ]
  })
  const more = lost.length > COUNTS_NAMED ? ` and parts of ${lost.length - COUNTS_NAMED} more columns` : ''
  const sentences = [
    `The counts of these hexagons are estimates, spread from "${request.zones}" as if each zone were evenly filled.`,
    whole > 0 &&
      `${whole} of its places are points or broken polygons, and went whole to the hexagon at their point.`,
    rates.length > 0 &&
      `Averaged by ${people ? `${columnInWords(people.name)}, or by area for a density` : 'area'}, and not added up: ${rates.map(columnInWords).join(', ')}.`,
    lost.length > 0
      ? `Outside the grid, and left out: ${lost.slice(0, COUNTS_NAMED).join(', ')}${more}.`
      : 'No count falls outside the grid.',
  ]
  return { columns, note: sentences.filter(Boolean).join(' ') }
}

const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0)

/** `whole` counts the places that have no sound area to spread by. */
function sharesOf(
  grid: HexagonGrid,
  { places, outlines: packed }: PlaceTable,
  task: Task,
): { shares: Shares[]; areas: number[]; whole: number } {
  const outlines = packed ? unpackOutlines(packed) : []
  let whole = 0
  const each = places.map(({ position }, zone): [Shares, number] => {
    task.progress('Spreading counts', zone / places.length)
    const outline = outlines[zone] ?? []
    const { area, parts } = grid.overlaps(outline.flat().some(selfCrossing) ? [] : outline)
    if (area > 0) return [new Map([...parts].map(([cell, part]) => [cell, part / area])), area]
    whole++
    const cell = position ? grid.cellAt(position) : undefined
    return [new Map(cell === undefined ? [] : [[cell, 1]]), 1]
  })
  return { shares: each.map(([shares]) => shares), areas: each.map(([, area]) => area), whole }
}
