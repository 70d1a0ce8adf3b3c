import { createHash } from 'node:crypto'
import { version } from '../../../package.json'
import { stampOf } from '../session/searcher'
import type { Project } from '../project/project'

/** Equal for two analyses exactly if nothing that their results rest on differs. */
export function fingerprintOf(project: Project, question: object): string {
  const inOrder = (_: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value
  return createHash('sha256')
    .update(JSON.stringify([version, stampOf(project), question], inOrder))
    .digest('hex')
}
