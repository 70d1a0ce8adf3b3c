import { InputError } from '../../core/errors'
import type { scenarioCalls } from '../../shared/api/scenario'
import { BASELINE } from '../../shared/baseline'
import type { Scenario } from '../../shared/scenario'
import { safeFileName, writeWhole } from '../../system/files'
import { readScenario, scenarioText } from '../session/scenario-file'
import type { Project } from '../project/project'
import { freeName, sameName, scenarioNamed } from '../../shared/scenarioNames'
import type { Handlers } from './handler'

/** Adds a scenario under a free name, which it gives. */
export function addScenario(project: Project, scenario: Scenario): string {
  const name = freeName(project.scenarios(), scenario.name)
  project.changeScenarios((scenarios) => [...scenarios, { ...scenario, name }])
  return name
}

export const scenarioHandlers: Handlers<typeof scenarioCalls> = {
  'scenario.save': ({ scenario, replaces, position = Infinity }, { project }) =>
    project.changeScenarios((scenarios) => {
      const old = replaces === undefined ? undefined : scenarioNamed(scenarios, replaces)
      if (old?.name === BASELINE && scenario.name !== BASELINE)
        throw new InputError('The baseline cannot be renamed.')
      if (scenarios.some((other) => other !== old && sameName(other.name, scenario.name))) {
        throw new InputError(`There is already a scenario named "${scenario.name}".`)
      }
      if (old) return scenarios.map((each) => (each === old ? scenario : each))
      const afterBaseline = Math.max(1, position)
      return scenarios.toSpliced(afterBaseline, 0, scenario)
    }),

  'scenario.remove': ({ name }, { project }) =>
    project.changeScenarios((scenarios) => {
      const old = scenarioNamed(scenarios, name)
      if (old.name === BASELINE) throw new InputError('The baseline cannot be removed.')
      return scenarios.filter((each) => each !== old)
    }),

  'scenario.import'({ token }, { project, files }) {
    addScenario(project, readScenario(files.get(token).path))
    return project.scenarios()
  },

  async 'scenario.export'({ name }, { project, host }) {
    const scenario = scenarioNamed(project.scenarios(), name)
    const path = await host.chooseExportPath(`${safeFileName(scenario.name)}.json`)
    if (path === null) return null
    writeWhole(path, [scenarioText(scenario)])
    return host.deliver(path)
  },

  'fares.readStructure': ({ token }, session, job) =>
    session.ask('readStructure', session.files.get(token).path, job),

  async 'fares.exportStructure'({ name }, session, job) {
    const scenario = scenarioNamed(session.project.scenarios(), name)
    const zip = await session.ask('structureZip', scenario, job)
    const path = await session.host.chooseExportPath(`${safeFileName(`${scenario.name} fares`)}.zip`)
    if (path === null) return null
    writeWhole(path, [zip])
    return session.host.deliver(path)
  },

  'pairs.save'(pairs, { project }) {
    project.putDocument('pairs', 'saved', pairs)
    return null
  },

  async 'pairs.read'({ token }, session, job) {
    const { pairs, hasTrips } = await session.ask('readPairs', { path: session.files.get(token).path }, job)
    return pairs.map(({ from, to }) => ({ from, to, ...(hasTrips && { hadTrips: true }) }))
  },
}
