import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Journey, RideLeg, RouteBadge, Trace } from '../../shared/answer'
import type { Selection } from '../../shared/api/query'
import { call } from '../host/client'
import { LatestTask } from '../host/latestTask'
import { useNotices } from '../notices/store'
import { useSelection } from './selection'
import { useAnswer } from './store'

export interface TracedJourney {
  journey: Journey
  trace: Trace
}

const PAGE = 25

/** As in an option: a table's connections along one line count as one. */
export function routesOf({ legs }: Journey): RouteBadge[] {
  const rides = legs.filter((leg) => leg.kind === 'ride')
  const goesOn = ({ staysSeated, edge, route }: RideLeg, index: number): boolean =>
    staysSeated || (edge !== undefined && rides[index - 1]?.route.index === route.index)
  return rides.filter((ride, index) => !goesOn(ride, index)).map((ride) => ride.route)
}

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
