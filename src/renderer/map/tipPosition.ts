import type { Size } from './camera'
import type { XY } from './mercator'

const GAP = 14

/** The style that puts a tip on the side of a pixel that faces the middle of the map, so that it is never cut off. */
export function tipPosition({ x, y }: XY, { width, height }: Size): Record<string, string> {
  return {
    ...(x < width / 2 ? { left: `${x + GAP}px` } : { right: `${width - x + GAP}px` }),
    ...(y < height / 2 ? { top: `${y + GAP / 2}px` } : { bottom: `${height - y + GAP / 2}px` }),
  }
}
