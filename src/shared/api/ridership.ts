import { z } from 'zod'
import { type LookedUp, ridershipChoicesSchema, type RidershipIds } from '../ridership'
import { inMain } from './call'
import { fileToken } from './files'
import type { ImportResult, ProjectState } from './project'

const chosen = z.strictObject({ table: z.string().max(500), choices: ridershipChoicesSchema })

export const ridershipCalls = {
  /** Adds a file to the open project as a ridership table, whatever its columns of trips are called. */
  'ridership.import': inMain<ImportResult>()(z.strictObject({ token: fileToken })),
  /** The unknown and matched ids under these choices, which need not be the stored ones. */
  'ridership.ids': inMain<RidershipIds>()(chosen),
  /** The matches that a look-up table gives. They are not stored. */
  'ridership.lookUp': inMain<LookedUp>()(chosen.extend({ token: fileToken })),
  /** Stores these choices in place of the table's earlier ones. */
  'ridership.choose': inMain<ProjectState>()(chosen),
}
