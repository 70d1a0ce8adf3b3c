import { z } from 'zod'
import type { Answer, Journey, PathVerdict, Sample, Shares, Trace } from '../answer'
import type { FoundPlace } from '../places'
import { questionSchema } from '../question'
import { inWorker } from './call'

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
  /** Among the project's streets, the best first. The window searches the stops itself. */
  'places.find': inWorker<FoundPlace[]>()(z.strictObject({ text: z.string().max(1000) })),
  /** What answers call a position. Null where the streets give it no name. */
  'places.nameAt': inWorker<string | null>()(
    z.strictObject({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) }),
  ),
  'query.run': inWorker<Answer>()(questionSchema),
  /** The order is fixed for a selection, so pages join up. A page of very long journeys may end before `limit`. */
  'query.journeys': inWorker<Journey[]>()(
    selection.extend({ offset: position, limit: z.int().min(0).max(5000) }),
  ),
  'query.trace': inWorker<Trace>()(selection.extend({ offset: position })),
  'query.shares': inWorker<Shares>()(selection),
  'query.sample': inWorker<Sample>()(
    selection.extend({ size: z.int().min(1).max(100_000), seed: z.int().min(0) }),
  ),
  /** For an edge list: `path` is its edges, by data row from 0. */
  'query.checkPath': inWorker<PathVerdict>()(
    z.strictObject({ question: questionSchema, path: z.array(z.int().min(0)).min(1) }),
  ),
}
