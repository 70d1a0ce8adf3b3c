export interface Progress {
  step: string
  /** From 0 to 1. */
  fraction: number
}

export type WorkState =
  | { kind: 'idle' }
  | { kind: 'running'; progress: Progress | null }
  | { kind: 'cancelled' }
  | { kind: 'failed'; message: string }
