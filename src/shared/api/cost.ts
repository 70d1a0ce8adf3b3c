import { z } from 'zod'
import { type Cost, costSidesSchema, type CostTerms, costTermsSchema } from '../cost'
import { inMain, inWorker } from './call'

export const costCalls = {
  'cost.terms': inMain<CostTerms>()(z.null()),
  'cost.saveTerms': inMain<null>()(costTermsSchema),
  /** What each side's service takes and costs, on its date and in a year. */
  'cost.run': inWorker<Cost>()(z.strictObject({ sides: costSidesSchema, terms: costTermsSchema })),
}
