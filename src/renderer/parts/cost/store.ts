import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { CostTerms } from '../../../shared/cost'
import { call } from '../../state/host/client'
import { useNotices } from '../../state/notices'
import { useProject } from '../../state/project'
import { useRemembered } from '../../state/useRemembered'

/** The project's rates, which are null until they are read, and whether cost is unfolded. */
export const useCost = defineStore('cost', () => {
  const project = useProject()
  const notices = useNotices()
  const terms = shallowRef<CostTerms | null>(null)
  const { inputs, change } = useRemembered('cost', { isOpen: [false, (value) => typeof value === 'boolean'] })

  watch(
    () => project.current,
    async (open) => {
      terms.value = null
      const read = open && (await call('cost.terms', null).catch(() => null))
      if (project.current === open) terms.value = read
    },
    { immediate: true },
  )

  /** They hold for this window even where the project cannot store them. */
  async function save(next: CostTerms): Promise<void> {
    terms.value = next
    if (!project.current?.readOnly) await call('cost.saveTerms', next).catch(notices.report)
  }

  return { terms, inputs, change, save }
})
