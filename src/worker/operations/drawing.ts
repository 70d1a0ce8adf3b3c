import { InputError } from '../../core/errors'
import { StreetDriver } from '../../core/streets/driver'
import type { Streets } from '../../core/streets/model'
import type { Task } from '../../core/task'
import { courseOf } from '../../engine/changes/courses'
import { hopsAlongStreets } from '../../engine/changes/hops'
import { applied } from '../../engine/scenarios'
import type { Answer } from '../../shared/answer'
import type { InputOf } from '../../shared/api'
import type { RouteCourse } from '../../shared/api/scenario'
import type { Hop } from '../../shared/scenario'
import { workspace } from './loaded'

const drivers = new WeakMap<Streets, StreetDriver>()

export const drawingOperations = {
  'scenario.hops'({ drawn, bothWays }: InputOf<'scenario.hops'>, task: Task): Hop[] {
    const { streets } = workspace()
    if (!streets) throw new InputError('The project has no streets to follow. Import them first.')
    const driver = drivers.get(streets) ?? new StreetDriver(streets)
    drivers.set(streets, driver)
    return hopsAlongStreets(driver, drawn, bothWays, task)
  },

  'scenario.courses'({ name, changes, routes }: InputOf<'scenario.courses'>): (RouteCourse | null)[] {
    const world = applied(workspace().worldUnder(name), changes, () => {})
    return routes.map((key) => courseOf(world, key))
  },

  'scenario.try': ({ changes, question }: InputOf<'scenario.try'>, task: Task): Answer =>
    workspace().engine(question, changes).solve(question, task).answer,
}
