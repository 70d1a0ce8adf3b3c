import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Pair, Side } from '../../../shared/api/scenario'
import { BASELINE } from '../../../shared/baseline'
import { SIDES, type SideName } from '../../../charts/comparisonLayout'
import { sharedSettings } from '../../parts/places/settings'
import { call } from '../../state/host/client'
import { useNotices } from '../../state/notices'
import { useProject } from '../../state/project'
import { followScenario, useScenarios } from '../../state/scenarios'
import { useTabs } from '../../state/tabs'
import { isText, useRemembered } from '../../state/useRemembered'

export const MOST_PAIRS = 10_000

export const pairKey = ({ from, to }: Pair): string => JSON.stringify([from, to])

function isSide(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  const { scenario = '', date = '2000-01-01', feeds = [] } = value as Record<string, unknown>
  const isDate = typeof date === 'string' && /^\d{4}-\d\d-\d\d$/.test(date) && !Number.isNaN(Date.parse(date))
  return isText(scenario) && isDate && Array.isArray(feeds) && feeds.every(isText)
}

/** What is compared. A side's question is `settings`, then the side, then a pair. */
export const useCompare = defineStore('compare', () => {
  const project = useProject()
  const scenarios = useScenarios()
  const notices = useNotices()
  const tabs = useTabs()
  const { inputs, change } = useRemembered<Record<SideName, Side>>('compare', {
    before: [{}, isSide],
    after: [{}, isSide],
  })
  /** Whether the results are those of the question's own pair, or of the saved pairs. */
  const view = ref<'question' | 'pairs'>('question')
  const pairs = shallowRef<Pair[]>([])
  /** A comparison of many pairs opens on their totals. */
  const resetView = (): void => void (view.value = pairs.value.length > 1 ? 'pairs' : 'question')
  watch(() => tabs.current?.id, resetView, { flush: 'sync' })
  watch(
    () => project.current,
    (open) => {
      pairs.value = open?.pairs ?? []
      resetView()
    },
    { immediate: true, flush: 'sync' },
  )

  /** It always names its scenario. Its date and its feeds are there only where they were chosen. */
  function sideOf({ scenario, date, feeds }: Side, usual: string): Side {
    const known = feeds?.filter((feed) => project.overview?.feeds.includes(feed)) ?? []
    return {
      scenario: (scenario && scenarios.presentName(scenario)) || usual,
      ...(date && { date }),
      ...(known.length > 0 && { feeds: known }),
    }
  }
  const before = computed(() => sideOf(inputs.value.before, BASELINE))
  const after = computed(() => sideOf(inputs.value.after, scenarios.names[1] ?? BASELINE))
  /** What both sides share. */
  const settings = computed(() => sharedSettings({ scenario: undefined, feeds: undefined }))

  /** Whether a side has a date of its own, which a change of the question's date would not move. */
  const hasOwnDates = computed(() => Boolean(before.value.date ?? after.value.date))

  function changeSide(side: SideName, changes: Side): void {
    change({ [side]: { ...inputs.value[side], ...changes } })
  }
  for (const side of SIDES)
    followScenario(
      () => inputs.value[side].scenario,
      (scenario) => changeSide(side, { scenario }),
    )

  function open(sides: Record<SideName, Side>): void {
    change(sides)
    resetView()
  }

  async function savePairs(next: Pair[]): Promise<void> {
    const old = pairs.value
    pairs.value = next
    try {
      await call('pairs.save', next)
    } catch (error) {
      if (pairs.value === next) pairs.value = old
      notices.report(error)
    }
  }

  return {
    before,
    after,
    settings,
    hasOwnDates,
    pairs,
    view,
    changeSide,
    shareFeeds: (feeds: string[]) => SIDES.forEach((side) => changeSide(side, { feeds })),
    open,
    swap: () => change({ before: after.value, after: before.value }),
    savePairs,
  }
})
