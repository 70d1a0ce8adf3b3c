import KDBush from 'kdbush'
import { MAX_ZOOM, MIN_ZOOM, scaleAt } from './camera'
import type { World } from './mercator'

export function indexOfPositions(positions: World[]): KDBush {
  const index = new KDBush(positions.length)
  for (const { x, y } of positions) index.add(x, y)
  return index.finish()
}

/**
 * The zoom from which each position is shown, so that those shown lie at least `spacing` pixels apart, except
 * at the closest zoom, which shows all. A position gives way only to an earlier one, and what is shown stays on
 * zooming in.
 */
export function firstZooms(positions: World[], spacing: number): Float32Array {
  const zooms = new Float32Array(positions.length).fill(MAX_ZOOM)
  const index = indexOfPositions(positions)
  let shown = [...positions.keys()]
  for (let zoom = MAX_ZOOM - 0.5; zoom >= MIN_ZOOM; zoom -= 0.5) {
    const crowded = new Uint8Array(positions.length)
    shown = shown.filter((each) => {
      if (crowded[each]) return false
      const { x, y } = positions[each]
      for (const near of index.within(x, y, spacing / scaleAt(zoom))) crowded[near] = 1
      zooms[each] = zoom
      return true
    })
  }
  return zooms
}
