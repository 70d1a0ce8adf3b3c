import { z } from 'zod'
import type { Answer, Journey, Trace } from '../answer'
import { questionSchema } from '../question'
import { returning } from './call'
import type { Delivery } from './files'

/** A position in a list of journeys, which may be longer than a number can count. */
const position = z.string().regex(/^\d{1,10000}$/, 'expected a whole number')

/** The journeys of one point of an answer, or of one of the point's options. */
const selection = z.strictObject({
  question: questionSchema,
  point: z.int().min(0),
  option: z.int().min(0).optional(),
})

export type Selection = z.infer<typeof selection>

export const queryCalls = {
  'query.run': returning<Answer>()(questionSchema),
  /** The order is fixed for a selection, so pages join up. */
  'query.journeys': returning<Journey[]>()(
    selection.extend({ offset: position, limit: z.int().min(0).max(5000) }),
  ),
  'query.trace': returning<Trace>()(selection.extend({ offset: position })),
  /** Writes up to `limit` journeys of each point as CSV, a row for each. Null if the user declines to save. */
  'query.exportCsv': returning<Delivery | null>()(
    z.strictObject({ question: questionSchema, limit: z.int().min(1) }),
  ),
}
