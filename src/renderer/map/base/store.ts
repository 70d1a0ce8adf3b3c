import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Stray } from '../../../shared/baseMap'
import { call } from '../../state/host/client'
import { useNotices } from '../../state/notices'
import { usePreferences } from '../../state/preferences'
import { useProject } from '../../state/project'
import { useRemembered } from '../../state/useRemembered'

/** What the map shows of the project's streets. */
export const useBaseMap = defineStore('base-map', () => {
  const project = useProject()
  const preferences = usePreferences()
  const notices = useNotices()
  const { inputs, change } = useRemembered<{ wanted: boolean }>('baseMap', {
    wanted: [true, (value) => value === false],
  })
  /** The name of the project's streets. Null where it has none, or no map to draw them on. */
  const source = computed(() => {
    const streets = project.current?.sources.find(({ kind }) => kind === 'streets')
    return streets && project.network?.schematic === false ? streets.name : null
  })
  const credit = computed(() =>
    project.current?.sources.find(({ name }) => name === source.value)?.publishers.join(', '),
  )
  /** The online map takes its place while that is switched on. */
  const shown = computed(
    () => source.value !== null && inputs.value.wanted && !preferences.current?.streetMap.shown,
  )
  const strays = shallowRef<Stray[]>([])
  const showsStrays = ref(false)

  async function show(wanted: boolean): Promise<void> {
    change({ wanted })
    if (wanted && preferences.current?.streetMap.shown) await preferences.showStreetMap(false)
  }

  watch(
    () => project.current,
    async (asked) => {
      strays.value = []
      showsStrays.value = false
      if (source.value === null) return
      try {
        const found = await call('streets.strays', null)
        if (project.current === asked) strays.value = found
      } catch (error) {
        if (project.current === asked) notices.report(error)
      }
    },
    { immediate: true },
  )

  return { source, credit, shown, strays, showsStrays, show }
})
