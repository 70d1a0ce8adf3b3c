import type { Figures, LoadRow, Loads, LoadTable } from '../../shared/loads'
import { changeOf, type Figure, FIGURE_NAMES, figuresIn, LAYOUTS } from '../../shared/loadTables'
import { type Cell, type Column, columnsOf, countCell, propertiesOf } from '../cells'
import type { Feature, Table } from '../model'
import { bySide } from './sides'

type Field = [key: string, title: string, cell: (row: LoadRow) => Cell]

/** Drops the digits that only the adding up of doubles has left. */
const tidy = (amount: number): number => (Number.isInteger(amount) ? amount : Number(amount.toPrecision(12)))

function figureFields({ sides }: Loads, figure: Figure): Field[] {
  const [key, title] = FIGURE_NAMES[figure]
  const ofSides = (key: string, title: string, cell: (figures: Figures) => Cell): Field[] =>
    bySide(sides, key, title).map((names, side) => [...names, (row) => cell(row.sides[side])])
  const change = (cell: Field[2]): Field[] =>
    sides.length > 1 ? [[`change_${key}`, `Change in ${title.toLowerCase()}`, cell]] : []
  if (figure === 'hangsOn') {
    const listed =
      (field: 'id' | 'name') =>
      ({ hangsOn = [] }: Figures) =>
        hangsOn.map((route) => route[field]).join(' | ')
    return [...ofSides(`${key}_ids`, `${title} (ids)`, listed('id')), ...ofSides(key, title, listed('name'))]
  }
  if (figure === 'journeys' || figure === 'options') {
    const whole = (figures: Figures): bigint => BigInt(figures[figure] ?? 0)
    const cell = (count: bigint): Cell => countCell({ count: String(count), exact: true })
    return [
      ...ofSides(key, title, (figures) => cell(whole(figures))),
      ...change(({ sides: [before, after] }) => cell(whole(after) - whole(before))),
    ]
  }
  return [
    ...ofSides(key, title, (figures) => tidy(figures[figure] ?? 0)),
    ...change((row) => tidy(changeOf(row, figure))),
  ]
}

function layoutOf(loads: Loads, table: LoadTable): { columns: Column[]; cellsOf(row: LoadRow): Cell[] } {
  const fields = [
    ...LAYOUTS[table].roles.flatMap((role): Field[] => {
      const title = role[0].toUpperCase() + role.slice(1)
      return [
        [`${role}_id`, `${title} id`, (row) => row[role]?.id ?? null],
        [`${role}_name`, title, (row) => row[role]?.name ?? null],
      ]
    }),
    ...figuresIn(loads, table).flatMap((figure) => figureFields(loads, figure)),
  ]
  return {
    columns: columnsOf(...fields.map(([key, title]): [string, string] => [key, title])),
    cellsOf: (row) => fields.map(([, , cell]) => cell(row)),
  }
}

/** Every row, with names beside ids. */
export function loadTable(loads: Loads, table: LoadTable): Table {
  const { columns, cellsOf } = layoutOf(loads, table)
  return { name: LAYOUTS[table].title, columns, rows: () => loads[table].map(cellsOf) }
}

/** Segments as lines, and stops as points. */
export function loadFeatures(loads: Loads): Feature[] {
  return (['segments', 'stops'] as const).flatMap((table) => {
    const { columns, cellsOf } = layoutOf(loads, table)
    return loads[table].map((row): Feature => {
      const { line = [] } = row
      return {
        geometry:
          line.length > 1
            ? { type: 'LineString', coordinates: line }
            : table === 'stops' && line.length === 1
              ? { type: 'Point', coordinates: line[0] }
              : null,
        properties: { kind: LAYOUTS[table].noun, ...propertiesOf(columns, cellsOf(row)) },
      }
    })
  })
}
