import type { PlaceTable } from './place-table'

/** Columns of numbers that a table gives to a set of zones, by id. */
export interface JoinedTable {
  /** The zones' name in the project. */
  zones: string
  /** Which of their `otherIds` the table goes by, if not by their ids. */
  key?: string
  /** Unique, and as the table writes them. */
  ids: string[]
  opportunities: PlaceTable['opportunities']
}

/** What a spreadsheet leaves of `06001` is `6001`, `6,001` or `6001.0`, and the US Census writes `0500000US06001`. */
const bare = (id: string): string =>
  id
    .replace(/^\w{5,7}US(?=\d)/, '')
    .replace(/^\d{1,3}([,.\s]\d{3}){2,}$|^\d{1,3}[,\s]\d{3}$/, (grouped) => grouped.replace(/\D/g, ''))
    .replace(/^0*(\d+)(\.0+)?$/, '$1')
    .toLowerCase()

/** For each zone the index of its id among `ids`, or -1. Ids that differ in form match only one to one. */
export function matchIds(zones: string[], ids: string[]): number[] {
  const rows = new Map(ids.map((id, row) => [id, row]))
  const known = new Set(zones)
  const soleOf = (all: string[], isTaken: (id: string) => boolean): Map<string, number> => {
    const sole = new Map<string, number>()
    all.forEach((id, index) => isTaken(id) || sole.set(bare(id), sole.has(bare(id)) ? -1 : index))
    return sole
  }
  const looseRows = soleOf(ids, (id) => known.has(id))
  const looseZones = soleOf(zones, (id) => rows.has(id))
  return zones.map(
    (id, zone) => rows.get(id) ?? (looseZones.get(bare(id)) === zone ? (looseRows.get(bare(id)) ?? -1) : -1),
  )
}

export function idsOf({ places, otherIds }: PlaceTable, key?: string): string[] {
  return otherIds?.find(({ name }) => name === key)?.ids ?? places.map(({ id }) => id)
}

/** The zones with the columns of these tables. A column whose name is taken gets its table's name after it. */
export function withJoined<Zones extends PlaceTable>(
  zones: Zones,
  tables: { name: string; model: JoinedTable }[],
): Zones {
  const opportunities = [...zones.opportunities]
  const notes = [...(zones.notes ?? [])]
  for (const { name: table, model } of tables) {
    const rows = matchIds(idsOf(zones, model.key), model.ids)
    for (const { name, values, blanks } of model.opportunities) {
      const blankRows = new Set(blanks).add(-1)
      opportunities.push({
        name: opportunities.some((other) => other.name === name) ? `${name} (${table})` : name,
        values: rows.map((row) => (row < 0 ? 0 : values[row])),
        blanks: [...rows.keys()].filter((zone) => blankRows.has(rows[zone])),
      })
    }
    const lacking = rows.filter((row) => row < 0).length
    if (lacking > 0)
      notes.push(
        `The table "${table}" has no row for ${lacking} of the ${rows.length} zones of "${model.zones}". Its columns are 0 there.`,
      )
  }
  return { ...zones, opportunities, notes }
}
