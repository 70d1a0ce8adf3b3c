import type { Reply } from '../shared/transport'

export interface Order {
  id: number
  operation: string
  input: unknown
  /** The job's cancel flag. */
  flag: Int32Array
}

export type Report = { id: number; reply: Reply } | { id: number; step: string; fraction: number }
