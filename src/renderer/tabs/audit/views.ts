import type { Component } from 'vue'
import type { Exportable } from '../../state/tabs'
import { fareViews } from './fares/views'
import { useAuditInputs } from './inputs'
import { loadsView } from './usage/view'

/** One way of looking at the whole network. Its components get the props `overview` and `network`. */
export interface View {
  /** Projects keep it, as the view that was last shown. */
  value: string
  label: string
  /** Fills the right panel under the switch of views, and draws on the map. */
  panel: Component
  /** Fields of its own, below those that all views share. */
  inputs?: Component
  exportable?(): Exportable | null
}

/** In the order of the switch. */
export const VIEWS: View[] = [...fareViews, loadsView]

export function useView(): View | undefined {
  const { view } = useAuditInputs().inputs
  return VIEWS.find(({ value }) => value === view) ?? VIEWS[0]
}
