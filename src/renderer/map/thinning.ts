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
 * at the closest zoom, which shows all. Earlier positions go first, and what is shown stays on zooming in.
 */
export function firstZooms(positions: World[], spacing: number): Float32Array {
  const index = indexOfPositions(positions)
  const zooms = new Float32Array(positions.length).fill(MAX_ZOOM)
  const shown: World[] = []
  for (let zoom = MIN_ZOOM; zoom < MAX_ZOOM && shown.length < positions.length; zoom += 0.5) {
    const crowded = new Uint8Array(positions.length)
    const crowd = ({ x, y }: World): void =>
      index.within(x, y, spacing / scaleAt(zoom)).forEach((near) => (crowded[near] = 1))
    shown.forEach(crowd)
    positions.forEach((position, each) => {
      if (crowded[each]) return
      zooms[each] = zoom
      shown.push(position)
      crowd(position)
    })
  }
  return zooms
}
