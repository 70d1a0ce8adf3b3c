import type { FareMachine, FareModel } from './model'

const machine: FareMachine = {
  start: 0,
  watchesCalls: false,
  board: (boardings) => boardings + 1,
  call: (boardings) => boardings,
  stay: (boardings) => boardings,
  leave: (boardings) => boardings,
  steady: (boardings) => boardings + 1,
  fare: (boardings) => boardings,
  floor: (boardings, rides) => boardings + rides,
  excess: (a, b) => a - b,
}

/** Where there is no fare data, each ride costs 1. */
export const BOARDINGS: FareModel = {
  machine: () => machine,
  byRoutesAlone: true,
  explain: (rides) => rides.map(() => ({ amount: 1, reason: 'One boarding', estimated: false })),
}
