import { defineStore } from 'pinia'
import { computed } from 'vue'
import { BASELINE } from '../../../shared/baseline'
import { currentScenario } from '../../parts/places/scenarios'
import { sharedSettings } from '../../parts/places/settings'
import { usePlaces } from '../../parts/places/store'
import { useRidership } from '../../parts/ridership/store'
import { isText, isTextOrNull, useRemembered } from '../../state/useRemembered'

export interface AuditInputs {
  view: string
  /** A set of places, or with null the stops. */
  places: string | null
  usesRidership: boolean
}

/** What all views of the tab ask, as the project remembers it and as far as the project still has it. */
export const useAuditInputs = defineStore('audit-inputs', () => {
  const [sets, tables] = [usePlaces(), useRidership()]
  const { inputs, change } = useRemembered<AuditInputs>('audit', {
    view: ['', isText],
    places: [null, isTextOrNull],
    usesRidership: [true, (value) => typeof value === 'boolean'],
  })
  const places = computed(() => sets.resolve(inputs.value.places))
  /** Null with no trips, or where they are not wanted. */
  const ridership = computed(() => (inputs.value.usesRidership ? tables.question : null))
  /** Always by the best departure of the window. */
  const settings = computed(() => {
    const scenario = currentScenario()
    return sharedSettings({ scenario: scenario === BASELINE ? undefined : scenario, objective: undefined })
  })
  return { inputs, change, places, ridership, settings }
})
