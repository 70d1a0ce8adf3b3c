import { gridSchema, joinSchema } from '../zones'
import { inMain } from './call'
import { fileToken } from './files'
import type { ImportResult } from './project'

export const zoneCalls = {
  /** Keeps a table in the project, and gives its columns of numbers to a set of places by id. */
  'zones.join': inMain<ImportResult>()(joinSchema.extend({ token: fileToken })),
  /** Adds a set of hexagons around the stops. */
  'zones.grid': inMain<ImportResult>()(gridSchema),
}
