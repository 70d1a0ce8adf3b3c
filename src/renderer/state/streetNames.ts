import { type Ref, shallowRef, watch } from 'vue'
import { parseCoordinate } from './ends'
import { call } from './host/client'
import { useProject } from './project'

export function hasStreets(): boolean {
  const { current, overview } = useProject()
  return overview?.kind === 'timetable' && (current?.sources.some(({ kind }) => kind === 'streets') ?? false)
}

/** What the project's streets call those of some keys that are coordinates. */
export function useStreetNames(
  keys: () => (string | undefined)[],
): Ref<Map<string | undefined, string | null>> {
  const project = useProject()
  const names = shallowRef(new Map<string | undefined, string | null>())

  async function nameOf(key = ''): Promise<string | null> {
    const { lat = null, lon = null } = parseCoordinate(key) ?? {}
    if (lat === null || lon === null || !hasStreets()) return null
    // The coordinate stays as the name, and the search that follows tells of a fault.
    return call('places.nameAt', { lat, lon }).catch(() => null)
  }

  watch([() => JSON.stringify(keys()), () => project.current, hasStreets], async (_, __, onStale) => {
    let isStale = false
    onStale(() => (isStale = true))
    const named = await Promise.all(keys().map(async (key) => [key, await nameOf(key)] as const))
    const known = named.filter(([, name]) => name !== null)
    if (!isStale && known.length + names.value.size > 0) names.value = new Map(known)
  })
  return names
}
