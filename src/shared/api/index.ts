import type { z } from 'zod'
import { analysisCalls } from './analysis'
import { appCalls } from './app'
import { auditCalls } from './audit'
import type { Thread } from './call'
import { costCalls } from './cost'
import { fileCalls } from './files'
import { impactCalls } from './impact'
import { loadsCalls } from './loads'
import { projectCalls } from './project'
import { publishCalls } from './publish'
import { queryCalls } from './query'
import { reportCalls } from './report'
import { ridershipCalls } from './ridership'
import { scenarioCalls } from './scenario'
import { zoneCalls } from './zones'

export const calls = {
  ...appCalls,
  ...fileCalls,
  ...projectCalls,
  ...queryCalls,
  ...analysisCalls,
  ...impactCalls,
  ...auditCalls,
  ...loadsCalls,
  ...costCalls,
  ...publishCalls,
  ...zoneCalls,
  ...scenarioCalls,
  ...reportCalls,
  ...ridershipCalls,
}

export type CallName = keyof typeof calls
export type CallIn<Where extends Thread> = {
  [Name in CallName]: (typeof calls)[Name]['thread'] extends Where ? Name : never
}[CallName]
export type InputOf<Name extends CallName> = z.infer<(typeof calls)[Name]['input']>
export type ResultOf<Name extends CallName> = Required<(typeof calls)[Name]>['result']
