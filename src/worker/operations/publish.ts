import type { Task } from '../../core/task'
import { networkOf } from '../../core/transit/network'
import type { Workspace } from '../../engine/workspace'
import type { FeedToPublish, Publication } from '../../import/publish'
import { BASELINE } from '../../shared/baseline'
import { layersOf } from '../../shared/scenarioNames'
import { workspace } from './loaded'

export interface PublishRequest {
  scenario: string
  feeds?: string[]
  currency?: string
  /** Of the feeds to write. */
  originals: { summary: FeedToPublish['summary'] & { name: string }; original: Uint8Array }[]
}

export async function publishFrom(
  loaded: Workspace,
  { scenario, feeds: chosen, currency, originals }: PublishRequest,
  task: Task,
): Promise<Publication> {
  const imported = loaded.worldUnder(BASELINE).feeds
  // This refuses an unknown feed. The fares are those of the whole project, whose zones a design may name.
  if (chosen) loaded.worldOf({ feeds: chosen })
  const { feeds, setup } = loaded.worldOf({ scenario })
  const percents = layersOf(loaded.scenarios, scenario)
    .flatMap(({ changes }) => changes)
    .flatMap((change) => (change.kind === 'scale-fares' && !change.off ? change.percent : []))
  const sources = originals.map((source) => {
    const at = imported.findIndex(({ name }) => name === source.summary.name)
    return { ...source, imported: imported[at], changed: feeds[at] }
  })
  const { publish } = await import('../../import/publish')
  const published = await publish(sources, { network: networkOf(feeds), setup, percents, currency }, task)
  return { ...published, notes: [...loaded.unrunDays(scenario), ...published.notes] }
}

export const publishOperations = {
  publish: (request: PublishRequest, task: Task): Promise<Publication> =>
    publishFrom(workspace(), request, task),
}
