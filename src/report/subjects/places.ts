import { InputError } from '../../core/errors'
import type { PlaceSet } from '../../shared/analysis'
import type { WordTable } from '../../shared/impactTables'
import { geometryOf } from '../../shared/polygons'
import type { Coloring } from '../../charts/placeMaps'
import { type Cell, columnsOf, propertiesOf } from '../cells'
import { barChart } from '../figures/bars'
import { lonLatOf } from '../figures/frame'
import { arrayOf } from '../formats/json'
import type { Content, Context, Figure, Listing, Part, Table } from '../model'
import { cutInWords } from '../phrases'
import { SHORT_TABLE } from './journey-parts'

/** "within 45 min and for at most $2.50", or whichever of the two there is. */
export function budgetInWords(
  time: string | undefined,
  fare: string | undefined,
  isBoardings: boolean,
): string {
  return [time && `within ${time}`, fare && `${isBoardings ? 'with' : 'for'} at most ${fare}`]
    .filter(Boolean)
    .join(' and ')
}

/** A row for each place, however many there are, as a table, as features and as JSON. Its class is that of the map. */
export function placeData(
  { places }: PlaceSet,
  { scale, values }: Coloring,
  own: [key: string, title: string][],
  cellsOf: (place: number) => Cell[],
): Pick<Content, 'mainTable' | 'features' | 'json'> {
  const columns = columnsOf(
    ['id', 'Id'],
    ['name', 'Name'],
    ['lat', 'Latitude'],
    ['lon', 'Longitude'],
    ['class', 'On the map'],
    ...own,
  )
  const rows: Table['rows'] = function* (task) {
    for (const [place, { id, key, name, lat, lon }] of places.entries()) {
      task.progress('Writing places', place / places.length)
      yield [id ?? key, name, lat, lon, scale.classes[scale.classOf(values[place])].label, ...cellsOf(place)]
    }
  }
  return {
    mainTable: { name: 'Places', columns, rows },
    *features(task) {
      let place = 0
      for (const row of rows(task)) {
        const { outline } = places[place]
        const coordinates = lonLatOf(places[place++])
        yield {
          geometry: outline ? geometryOf(outline) : coordinates && { type: 'Point', coordinates },
          properties: propertiesOf(columns, row),
        }
      }
    },
    *json(task) {
      yield '"places":'
      yield* arrayOf(Array.from(rows(task), (row) => propertiesOf(columns, row)))
    },
  }
}

/** How much weight each class of the map holds. */
export function classChart(
  { scale, values }: Coloring,
  weights: number[],
  caption: string,
  locale?: string,
): Figure {
  const bars = scale.classes.map(({ label, color }) => ({ label, color, amount: 0 }))
  values.forEach((value, place) => (bars[scale.classOf(value)].amount += weights[place]))
  return { name: 'chart', caption, draw: () => barChart(bars, locale) }
}

export interface Ranking {
  heading: string
  /** In order. */
  places: number[]
  columns: Listing['columns']
  cellsOf(place: number): string[]
}

/** The first places of a ranking. Nothing where it is empty. */
export function rankingParts(
  set: PlaceSet,
  { heading, places, columns, cellsOf }: Ranking,
  { limit, locale }: Context,
): Part[] {
  const listed = places.slice(0, limit)
  if (listed.length === 0) return []
  const cut = cutInWords({ count: String(places.length), exact: true }, limit, locale)
  const listing: Listing = {
    columns: [{ title: 'Place' }, ...columns],
    rows: () => listed.map((place) => ({ cells: [set.places[place].name, ...cellsOf(place)] })),
  }
  return [{ heading, text: cut ? `The ${cut}.` : undefined, listing, whole: listed.length <= SHORT_TABLE }]
}

export function figureColumns(titles: string[]): Listing['columns'] {
  return titles.map((title) => ({ title, kind: 'figure' }))
}

export function columnNamed(name: string, columns: { name: string }[], role: string): number {
  const index = columns.findIndex((column) => column.name === name)
  if (index >= 0) return index
  throw new InputError(
    `The ${role} have no column "${name}". They have: ${columns.map((column) => column.name).join(', ') || 'none'}.`,
  )
}

export function listingOf({ head: [first, ...figures], rows }: WordTable): Listing {
  return {
    columns: [{ title: first }, ...figureColumns(figures)],
    rows: () => rows.map((cells) => ({ cells })),
  }
}
