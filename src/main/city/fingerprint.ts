import { createHash } from 'node:crypto'
import { version } from '../../../package.json'
import { COMPILER_VERSION } from '../../shared/content'
import type { Settings } from '../../shared/question'
import type { Project } from '../project/project'
import { layersOf } from '../../shared/scenarioNames'
import { stampOf } from '../session/searcher'

/** Equal for two analyses exactly if nothing that their results rest on differs, the way that files are read included. */
export function fingerprintOf(project: Project, question: { settings: Settings }): string {
  const layers = layersOf(project.scenarios(), question.settings.scenario)
  const inOrder = (_: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value
  return createHash('sha256')
    .update(JSON.stringify([version, COMPILER_VERSION, stampOf(project), layers, question], inOrder))
    .digest('hex')
}
