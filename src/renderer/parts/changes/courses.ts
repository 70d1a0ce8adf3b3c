import { defineStore } from 'pinia'
import { shallowReactive, watch } from 'vue'
import type { RouteCourse } from '../../../shared/api/scenario'
import type { Change } from '../../../shared/scenario'
import { call } from '../../state/host/client'
import { useProject } from '../../state/project'

const MOST_KEPT = 60

/** Where routes go after some changes, for scenes and forms. Each is fetched when it is first asked for. */
export const useCourses = defineStore('courses', () => {
  const project = useProject()
  const known = shallowReactive(new Map<string, RouteCourse | null>())
  const asked = new Set<string>()
  const forget = (): void => (known.clear(), asked.clear())
  watch(() => project.network, forget, { flush: 'sync' })

  /** Null until it is known, and for a route with no trips. */
  function after(name: string, changes: Change[], route: string): RouteCourse | null {
    const input = { name, changes, routes: [route] }
    const [key, { network }] = [JSON.stringify(input), project]
    if (!asked.has(key)) {
      const [oldest] = asked
      if (asked.add(key).size > MOST_KEPT) asked.delete(oldest)
      // The check of the scenario tells of a fault.
      void call('scenario.courses', input)
        .catch(() => [null])
        .then(([course]) => {
          if (!asked.has(oldest)) known.delete(oldest)
          if (project.network === network) known.set(key, course)
        })
    }
    return known.get(key) ?? null
  }
  return { after }
})
