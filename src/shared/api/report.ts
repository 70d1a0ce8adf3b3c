import { reportSchema } from '../report'
import { inMain } from './call'
import type { Delivery } from './files'

export interface Exported {
  delivery: Delivery
  /** A PDF was asked of a host that makes none. The delivery is the same report as HTML, for the window to print. */
  toPrint: boolean
  warnings: string[]
}

export const reportCalls = {
  /** Writes the file whole or not at all. Null if the user declines to save. */
  'report.export': inMain<Exported | null>()(reportSchema),
}
