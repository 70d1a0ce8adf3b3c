import type { RidershipTable } from '../../core/analysis/ridership-table'
import { unpack } from '../../core/packing'
import type { Task } from '../../core/task'
import { estimateRidership, type GravityInUse } from '../../engine/ridership/gravity'
import { checkMatches, idsToMatch, lookUp } from '../../engine/ridership/matching'
import { resolveRidership, type TableInUse, type WantedTrips } from '../../engine/ridership/resolve'
import type { CompiledSource } from '../../shared/content'
import type { Encoding } from '../../shared/encodings'
import type { LookedUp, Ridership, RidershipIds } from '../../shared/ridership'
import { compiler, importers } from './importers'
import { workspace } from './loaded'

/** No search needs a ridership table, so it comes with each request and is not loaded with the project. */
export type PackedTable = Omit<TableInUse, 'table'> & { compiled: Uint8Array }

interface FileToRead {
  path: string
  encoding?: Encoding
}

const unpacked = ({ compiled, ...use }: PackedTable): TableInUse => ({
  ...use,
  table: unpack<RidershipTable>(compiled),
})

export const ridershipOperations = {
  readRidership: async ({ path, encoding }: FileToRead, task: Task): Promise<CompiledSource> =>
    (await compiler()).compile(await (await importers()).readRidership(path, task, encoding)),

  resolveRidership: ({ table, ...wanted }: WantedTrips & { table: PackedTable }): Ridership =>
    resolveRidership(workspace(), unpacked(table), wanted),

  estimateRidership: (terms: GravityInUse, task: Task): Ridership =>
    estimateRidership(workspace(), terms, task),

  ridershipIds: (table: PackedTable, task: Task): RidershipIds =>
    idsToMatch(workspace(), unpacked(table), task),

  checkMatches: ({ table, matches }: { table: PackedTable; matches: [string, string][] }): void =>
    checkMatches(workspace(), unpacked(table), matches),

  async lookUpIds(
    { table, path, encoding }: FileToRead & { table: PackedTable },
    task: Task,
  ): Promise<LookedUp> {
    const tables = await (await importers()).readLookUp(path, task, encoding)
    return lookUp(workspace(), unpacked(table), tables)
  },
}
