import { defineStore } from 'pinia'
import { DEFAULT_THRESHOLD, thresholdSchema } from '../../../shared/equity'
import { isTexts, useRemembered } from '../../state/useRemembered'

export interface EquityInputs {
  /** The columns of places that count a group's people. */
  groups: string[]
  /** Percent, either way. */
  threshold: number
}

/** An agency has one policy, so every tab tests the same groups against the same threshold. */
export const useEquity = defineStore('equity', () => {
  const { inputs, change } = useRemembered<EquityInputs>('equity', {
    groups: [[], isTexts],
    threshold: [DEFAULT_THRESHOLD, (value) => thresholdSchema.safeParse(value).success],
  })

  /** The chosen groups that a set of places has, in its order. */
  const groupsAmong = (columns: string[]): string[] =>
    columns.filter((name) => inputs.value.groups.includes(name))

  return { inputs, change, groupsAmong }
})
