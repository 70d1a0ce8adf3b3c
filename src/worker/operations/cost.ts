import type { Task } from '../../core/task'
import { costOf } from '../../engine/cost'
import type { InputOf } from '../../shared/api'
import type { Cost } from '../../shared/cost'
import { workspace } from './loaded'

export const costOperations = {
  'cost.run': ({ sides, terms }: InputOf<'cost.run'>, task: Task): Cost =>
    costOf(workspace(), sides, terms, task),
}
