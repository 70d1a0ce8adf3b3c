import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Shares } from '../../../../shared/answer'
import type { Size } from '../../../map/camera'
import type { XY } from '../../../map/mercator'
import { useJourneys } from '../../../parts/answer/journeys'
import { useSelection } from '../../../parts/answer/selection'
import { call } from '../../../state/host/client'
import { LatestTask } from '../../../state/host/latestTask'
import { useNotices } from '../../../state/notices'
import { useProject } from '../../../state/project'
import type { Used } from './used'

/** How many of the chosen point's or option's journeys use each stop and link. */
export const useShares = defineStore('shares', () => {
  const project = useProject()
  const journeys = useJourneys()
  const notices = useNotices()
  const task = new LatestTask()

  const shown = ref(false)
  watch(
    () => project.current,
    () => (shown.value = project.recall('shares').shown === true),
    { immediate: true, flush: 'sync' },
  )
  function show(wanted: boolean): void {
    if (shown.value !== wanted) project.remember('shares', { shown: wanted })
    shown.value = wanted
  }
  // The map has room for the shares or for one journey.
  useSelection().journeyRequests.on(() => show(false))

  /** Null while they are switched off or being counted. */
  const current = shallowRef<Shares | null>(null)
  const hovered = shallowRef<{ used: Used[]; pixel: XY; size: Size } | null>(null)
  const wanted = computed(() => (shown.value ? journeys.wanted : null))
  watch(
    wanted,
    async (of) => {
      task.cancel()
      current.value = hovered.value = null
      if (!of) return
      await task.run(
        (signal) => call('query.shares', of, { signal }),
        (shares) => (current.value = shares),
        (error) => {
          show(false)
          notices.report(error)
        },
      )
    },
    { immediate: true },
  )

  return { shown, current, hovered, show }
})
