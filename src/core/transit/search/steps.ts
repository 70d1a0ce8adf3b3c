/** What a label's step does at its hop. A journey is a list of legs, each a step onto a run and a step off it. */
export const Move = {
  Board: 0,
  Leave: 1,
  /** Onto the next run, in the same seat. */
  SeatedOnto: 2,
  /** Off the end of a run, in the same seat. */
  SeatedOff: 3,
} as const

export const stepOf = (hop: number, move: number): number => hop * 4 + move
export const hopOf = (step: number): number => step >> 2
export const moveOf = (step: number): number => step & 3
export const startsLeg = (step: number): boolean => (step & 1) === 0
