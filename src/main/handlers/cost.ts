import type { costCalls } from '../../shared/api/cost'
import { type CostTerms, costTermsSchema, NO_COST_TERMS } from '../../shared/cost'
import type { Project } from '../project/project'
import type { Handlers } from './handler'

export function costTermsOf(project: Project): CostTerms {
  return costTermsSchema.safeParse(project.documents('cost').get('terms')).data ?? NO_COST_TERMS
}

export const costHandlers: Handlers<typeof costCalls> = {
  'cost.terms': (_, { project }) => costTermsOf(project),

  'cost.saveTerms'(terms, { project }) {
    project.putDocument('cost', 'terms', terms)
    return null
  },
}
