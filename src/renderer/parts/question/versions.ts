import type { Overview, SourceSummary } from '../../../shared/overview'

export interface Version {
  name: string
  /** The feeds in use, without the other versions. */
  feeds: string[]
}

type Source = Pick<SourceSummary, 'name' | 'kind' | 'dates'>

/** The first feeds in use that are versions of one, the oldest service first. An undefined `chosen` is all the feeds. */
export function versionsAmong(
  sources: Source[],
  pairs: Overview['versions'],
  chosen: string[] | undefined,
): Version[] {
  const used = sources.filter(({ kind, name }) => kind === 'gtfs' && (chosen?.includes(name) ?? true))
  const alike = used
    .map((feed) =>
      used.filter(
        (other) =>
          other === feed || pairs.some((pair) => pair.includes(feed.name) && pair.includes(other.name)),
      ),
    )
    .find((group) => group.length > 1)
  if (!alike) return []
  return alike
    .sort((a, b) => (a.dates?.first ?? '').localeCompare(b.dates?.first ?? ''))
    .map((version) => ({
      name: version.name,
      feeds: used.filter((feed) => feed === version || !alike.includes(feed)).map(({ name }) => name),
    }))
}
