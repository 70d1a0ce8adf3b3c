import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch, type Component } from 'vue'
import type { Overview } from '../../shared/overview'
import type { Side } from '../../shared/api/scenario'
import type { Counted } from '../../shared/format'
import type { Subject } from '../../shared/report'
import { useProject } from './project'

export interface Exportable {
  subject: Subject
  /** "this query" */
  name: string
  /** Where it is known how many journeys there are to list. */
  points?: Counted[]
}

/** What one tab can ask to have opened, without knowing the tab that does it. */
export interface Openings {
  comparison: { before: Side; after: Side }
  /** From the question's origin. `maxTime` is in the unit of `ReachPoint.time`. */
  reach: {
    places: string | null
    percentile: number | null
    other: string | null
    maxTime: number
    maxFare: string | null
  }
}

type Openers = { [Kind in keyof Openings]?: (opening: Openings[Kind]) => void }

/**
 * One way of working with a project: the panels on either side of the map. Both get the props `overview` and
 * `network`, and one may call `showScene`.
 */
export interface Tab {
  /** Projects keep it, as the tab that was last in view. */
  id: string
  title: string
  left: Component
  right: Component
  /** The right panel takes more of the width. */
  wide?: boolean
  /** For every project, where it is left out. */
  suits?(overview: Overview): boolean
  /** What Export would write, or null while there is no result. */
  exportable(): Exportable | null
  /** What it opens for other tabs. It is called as a project opens, so the stores that it uses run from then on. */
  useOpeners?(): Openers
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

  let openers: [string, Openers][] = []

  function register(tabs: Tab[]): void {
    registered.value = tabs
    openers = tabs.map(({ id, useOpeners }) => [id, useOpeners?.() ?? {}])
  }

  /** Hands something to the tab that opens its kind, and shows that tab. */
  function open<Kind extends keyof Openings>(kind: Kind, opening: Openings[Kind]): void {
    const found = openers.find(([, opens]) => kind in opens)
    if (!found) throw new Error(`No tab opens a ${kind}.`)
    const [id, opens] = found
    opens[kind]?.(opening)
    show(id)
  }

  return { all, current, register, show, open }
})
