export type Mode = 'tram' | 'metro' | 'rail' | 'bus' | 'ferry' | 'cable' | 'other'

const BASIC_MODES: Record<number, Mode> = {
  0: 'tram',
  1: 'metro',
  2: 'rail',
  3: 'bus',
  4: 'ferry',
  5: 'tram',
  6: 'cable',
  7: 'cable',
  11: 'bus',
  12: 'metro',
}

/** Extended route types, by their hundreds. */
const EXTENDED_MODES: Record<number, Mode> = {
  1: 'rail',
  2: 'bus',
  3: 'rail',
  4: 'metro',
  5: 'metro',
  6: 'metro',
  7: 'bus',
  8: 'bus',
  9: 'tram',
  10: 'ferry',
  12: 'ferry',
  13: 'cable',
  14: 'cable',
}

export function modeOf(routeType: number): Mode {
  return BASIC_MODES[routeType] ?? EXTENDED_MODES[Math.floor(routeType / 100)] ?? 'other'
}
