import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Journey } from '../../../shared/answer'
import type { Selection } from '../../../shared/api/query'
import type { TracedJourney } from '../../map/scene'
import { call } from '../../state/host/client'
import { LatestTask } from '../../state/host/latestTask'
import { useNotices } from '../../state/notices'
import { useSelection } from './selection'
import { useAnswer } from './store'

const PAGE = 25

/** The journeys of the chosen point or option, a page at a time, and the chosen one's way over the map. */
export const useJourneys = defineStore('journeys', () => {
  const answers = useAnswer()
  const selection = useSelection()
  const notices = useNotices()
  const paging = new LatestTask()
  const tracing = new LatestTask()

  const pointIndex = computed(() => selection.choice.point)
  const optionIndex = computed(() => selection.choice.option ?? undefined)
  const first = computed(() => BigInt(selection.choice.first))
  const wanted = computed<Selection | null>(() =>
    answers.shown && selection.point
      ? { question: answers.shown.question, point: pointIndex.value, option: optionIndex.value }
      : null,
  )

  /** Those of the selection before stay until the first page of the next arrives, so that nothing flickers. */
  const loaded = shallowRef<{ of: Selection; first: bigint; journeys: Journey[]; complete: boolean } | null>(
    null,
  )
  const loading = ref(false)
  const traced = shallowRef<TracedJourney | null>(null)
  const isCurrent = computed(() => loaded.value?.of === wanted.value && loaded.value.first === first.value)

  /** A stale answer may name a scenario that is gone, and is about to be replaced. */
  function report(error: unknown): void {
    if (!answers.isStale) notices.report(error)
  }

  async function loadPage(of: Selection, before: Journey[], limit: number): Promise<void> {
    const list = { of, first: first.value }
    const offset = String(list.first + BigInt(before.length))
    loading.value = true
    await paging.run(
      (signal) => call('query.journeys', { ...of, offset, limit }, { signal }),
      (page) => {
        loaded.value = { ...list, journeys: [...before, ...page], complete: page.length === 0 }
        loading.value = false
      },
      (error) => {
        loaded.value = { ...list, journeys: before, complete: true }
        loading.value = false
        report(error)
      },
    )
  }

  async function loadMore(): Promise<void> {
    const list = loaded.value
    if (list && !list.complete && !loading.value && !answers.isStale)
      await loadPage(list.of, list.journeys, PAGE)
  }

  watch(
    [wanted, first],
    async ([of]) => {
      tracing.cancel()
      if (of) return loadPage(of, [], selection.choice.journey + PAGE)
      paging.cancel()
      loaded.value = traced.value = null
    },
    { immediate: true },
  )

  const chosen = computed(() => (isCurrent.value && loaded.value?.journeys[selection.choice.journey]) || null)
  watch(chosen, async (journey) => {
    const of = wanted.value
    if (!journey || !of) return
    const offset = String(first.value + BigInt(selection.choice.journey))
    await tracing.run(
      (signal) => call('query.trace', { ...of, offset }, { signal }),
      (trace) => (traced.value = { journey, trace }),
      (error) => {
        traced.value = null
        report(error)
      },
    )
  })

  return { wanted, loaded, isCurrent, chosen, traced, loadMore }
})
