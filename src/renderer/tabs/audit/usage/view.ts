import LoadsInputs from './LoadsInputs.vue'
import LoadsPanel from './LoadsPanel.vue'
import { useLoads } from './store'
import type { Exportable } from '../../../state/tabs'

export const loadsView = {
  value: 'loads',
  label: 'Loads',
  panel: LoadsPanel,
  inputs: LoadsInputs,
  exportable: (): Exportable | null => useLoads().exportable(),
}
