import { analysisOperations } from './analysis'
import { edgeOperations } from './edges'
import { loadOperations } from './loaded'
import { queryOperations } from './query'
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
}

export type Operations = typeof operations
