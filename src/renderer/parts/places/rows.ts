export interface Column {
  title: string
  /** What the column is sorted by. Null comes last, whichever the direction. */
  value(place: number): number | null
  text(place: number): string
}

export interface Sorting {
  /** Null for the places' names. */
  column: number | null
  descending: boolean
}

const byName = new Intl.Collator(undefined, { numeric: true }).compare

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** The places whose names hold `filter`, whatever its case and accents, in the order asked for. */
export function rowsOf(
  names: string[],
  columns: Column[],
  { column, descending }: Sorting,
  filter: string,
): number[] {
  const wanted = folded(filter.trim())
  const rows = [...names.keys()].filter((place) => !wanted || folded(names[place]).includes(wanted))
  const direction = descending ? -1 : 1
  const sorted = column === null ? undefined : columns[column]
  if (!sorted) return rows.sort((a, b) => direction * byName(names[a], names[b]))
  const values = names.map((_, place) => sorted.value(place))
  return rows.sort((a, b) => {
    const [first, second] = [values[a], values[b]]
    if (first === null || second === null) return Number(first === null) - Number(second === null)
    return first === second ? 0 : direction * (first - second)
  })
}
