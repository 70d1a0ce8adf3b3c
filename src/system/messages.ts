import type { Reply } from '../shared/transport'

export interface Order {
  id: number
  operation: string
  input: unknown
  /** The job's cancel flag. */
  flag: Int32Array
}

export type Report =
  | { id: number; begun: true }
  | { id: number; step: string; fraction: number }
  | { id: number; reply: Reply }
  /** A file that is about to be written, and is to be removed if the thread ends first. */
  | { draft: string }
