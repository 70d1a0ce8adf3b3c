import type { publishCalls } from '../../shared/api/publish'
import { scenarioNamed } from '../../shared/scenarioNames'
import { safeFileName, writeWhole } from '../../system/files'
import type { Handlers } from './handler'

export const publishHandlers: Handlers<typeof publishCalls> = {
  async 'scenario.publish'({ name, feeds, currency }, session, job) {
    const { project, host } = session
    const scenario = scenarioNamed(project.scenarios(), name).name
    const originals = project
      .sources()
      .filter(({ summary }) => summary.kind === 'gtfs' && (feeds?.includes(summary.name) ?? true))
      .map(({ summary }) => ({ summary, original: project.bytesOf(summary.name, 'original') }))
    const { zip, ...said } = await session.ask('publish', { scenario, feeds, currency, originals }, job)
    const path = await host.chooseExportPath(`${safeFileName(`${scenario} GTFS`)}.zip`)
    if (path === null) return null
    writeWhole(path, [zip])
    return { delivery: host.deliver(path), ...said }
  },
}
