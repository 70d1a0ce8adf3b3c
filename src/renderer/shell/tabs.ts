import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch, type Component } from 'vue'
import type { Overview } from '../../shared/overview'
import { useProject } from '../project/store'

/**
 * One way of working with a project: the panels on either side of the map. A feature adds one as the default export
 * of its folder's `tab.ts`. Both panels get the props `overview` and `network`.
 */
export interface Tab {
  id: string
  title: string
  /** Tabs come in order of this. */
  rank: number
  left: Component
  right: Component
  /** The right panel takes more of the width. */
  wide?: boolean
  /** For every project, where it is left out. */
  suits?(overview: Overview): boolean
}

export const useTabs = defineStore('tabs', () => {
  const project = useProject()
  const chosen = ref<unknown>()
  watch(
    () => project.current,
    () => (chosen.value = project.recall('tab').id),
    { immediate: true, flush: 'sync' },
  )

  function show(id: string): void {
    chosen.value = id
    project.remember('tab', { id })
  }

  const registered = shallowRef<Tab[]>([])
  const all = computed(() =>
    registered.value.filter(({ suits }) => project.overview && (suits?.(project.overview) ?? true)),
  )
  const current = computed<Tab | undefined>(
    () => all.value.find((tab) => tab.id === chosen.value) ?? all.value[0],
  )

  return { registered, all, current, show }
})
