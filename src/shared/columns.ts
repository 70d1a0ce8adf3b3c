import { z } from 'zod'

export const COLUMN_ROLES = ['from', 'to', 'departure', 'arrival', 'duration', 'cost', 'line'] as const

export type ColumnRole = (typeof COLUMN_ROLES)[number]

/** What the columns of a connection table hold. Each is given by its header, by its position from 0, or as `''` for none. The rest are guessed. */
export const columnsSchema = z.strictObject({
  roles: z.partialRecord(z.enum(COLUMN_ROLES), z.union([z.string().max(500), z.int().min(0)])),
  /** Whether the first row is a header. Left out, it is told from the row. */
  header: z.boolean().optional(),
})

export type Columns = z.infer<typeof columnsSchema>

/** The start of a table whose columns could not be told, for the user to map them. */
export interface TablePreview {
  fileName: string
  /** The first rows, the header included. */
  rows: string[][]
  /** By position, as far as they could be told. */
  guess: Columns
}
