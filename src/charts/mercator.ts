import type { LonLat } from '../shared/answer'
import type { Vector } from './cells'

const LAST_LATITUDE = 85.0511
const RADIANS = Math.PI / 180

/** To the Web Mercator square: from 0 to 1 eastwards, and from 0 to 1 southwards. */
export function project([lon, lat]: LonLat): Vector {
  const latitude = Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, lat)) * RADIANS
  return { x: lon / 360 + 0.5, y: 0.5 - Math.asinh(Math.tan(latitude)) / (2 * Math.PI) }
}
