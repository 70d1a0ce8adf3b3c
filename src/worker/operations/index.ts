import { analysisOperations } from './analysis'
import { edgeOperations } from './edges'
import { loadOperations } from './loaded'
import { queryOperations } from './query'
import { reportOperations } from './report'
import { scenarioOperations } from './scenario'
import { sourceOperations } from './sources'
import { surveyOperations } from './survey'

/** What a worker thread can do. Inputs and results are plain data. */
export const operations = {
  ...sourceOperations,
  ...loadOperations,
  ...queryOperations,
  ...edgeOperations,
  ...analysisOperations,
  ...surveyOperations,
  ...scenarioOperations,
  ...reportOperations,
}

export type Operations = typeof operations
export type { SurveyPlan } from './survey'
