import type { WorkState } from '../../ui/workState'

/** The store of an analysis that is too long to start unasked. */
export interface Runner {
  state: WorkState
  run(): unknown
  cancel(): void
}
