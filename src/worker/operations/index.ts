import type { Task } from '../../core/task'
import type { CallIn, InputOf, ResultOf } from '../../shared/api'
import { analysisOperations } from './analysis'
import { auditOperations } from './audit'
import { drawingOperations } from './drawing'
import { costOperations } from './cost'
import { edgeOperations } from './edges'
import { impactOperations } from './impact'
import { censusOperations } from './census'
import { loadOperations } from './loaded'
import { placeOperations } from './places'
import { publishOperations } from './publish'
import { queryOperations } from './query'
import { reportOperations } from './report'
import { ridershipOperations } from './ridership'
import { scenarioOperations } from './scenario'
import { sourceOperations } from './sources'
import { surveyOperations } from './survey'
import { zoneOperations } from './zones'

type CallBodies = {
  [Name in CallIn<'worker'>]: (input: InputOf<Name>, task: Task) => ResultOf<Name> | Promise<ResultOf<Name>>
}

/**
 * What a worker thread can do: the body of each `inWorker` call, under the call's name, and the steps that handlers
 * ask for. Inputs and results are plain data.
 */
export const operations = {
  ...sourceOperations,
  ...loadOperations,
  ...placeOperations,
  ...queryOperations,
  ...edgeOperations,
  ...analysisOperations,
  ...surveyOperations,
  ...costOperations,
  ...publishOperations,
  ...zoneOperations,
  ...impactOperations,
  ...auditOperations,
  ...censusOperations,
  ...scenarioOperations,
  ...drawingOperations,
  ...reportOperations,
  ...ridershipOperations,
} satisfies CallBodies

export type Operations = typeof operations
export type { AuditPlan, BegunAudit, OriginAudit } from './audit'
export type { RiderPlan } from './impact'
export type { SurveyPlan } from './survey'
