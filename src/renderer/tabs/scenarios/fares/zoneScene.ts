import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { LonLat } from '../../../../shared/answer'
import { project, unproject } from '../../../map/mercator'
import type { Handle, Scene, Spot } from '../../../map/scene'
import type { Polygon } from './design'
import { type RingAt, spliced } from './polygons'

/** In pixels: a corner this near to one of another zone joins it, so that no gap is left between them. */
const SNAP = 8
/** More than this cannot be told apart on the map. */
export const MOST_CORNERS = 1000

/** What the map does while fare zones are drawn, and else null. */
export const useZoneScene = defineStore('zone-scene', () => ({
  scene: shallowRef<Pick<Scene, 'hint' | 'pick' | 'drawing'> | null>(null),
}))

export const cornersOf = ({ outline }: Polygon): LonLat[] => outline.flat(2)

/** A click adds a corner to `zone`. Its corners can be moved and removed, and the middle of an edge makes a new one. */
export function sceneOfZone(
  zone: Polygon,
  others: Polygon[],
  change: (zone: Polygon) => void,
): Pick<Scene, 'hint' | 'pick' | 'drawing'> {
  const corners = cornersOf(zone).length
  if (corners > MOST_CORNERS) return { hint: null, pick: () => {} }

  function pointAt({ pixel, view }: Spot): LonLat {
    const near = others.flatMap(cornersOf).find((corner) => {
      const { x, y } = view.toScreen(project(corner))
      return Math.hypot(x - pixel.x, y - pixel.y) <= SNAP
    })
    const [lon, lat] = unproject(view.toWorld(pixel))
    return near ?? [Number(lon.toFixed(6)), Number(lat.toFixed(6))]
  }

  const handles: (Handle & RingAt & { corner: number })[] = zone.outline.flatMap((rings, part) =>
    rings.flatMap((points, ring) => {
      const at = (corner: number): Handle['position'] =>
        project(points[(corner + points.length) % points.length])
      return points.flatMap((_, corner) => {
        const [before, position, after] = [at(corner - 1), at(corner), at(corner + 1)]
        const middle = { x: (position.x + after.x) / 2, y: (position.y + after.y) / 2 }
        const own = { part, ring, corner, position, look: 'small' as const, neighbours: [before, after] }
        const faint = {
          ...own,
          corner: corner + 1,
          position: middle,
          look: 'faint' as const,
          neighbours: [position, after],
        }
        return points.length > 2 ? [own, faint] : [own]
      })
    }),
  )
  return {
    hint: `Click the ${corners === 0 ? 'first' : 'next'} corner of ${zone.name}`,
    pick(spot) {
      const point = pointAt(spot)
      const isOnCorner = handles.some(({ look, position }) => {
        const { x, y } = spot.view.toScreen(position)
        return look !== 'faint' && Math.hypot(x - spot.pixel.x, y - spot.pixel.y) <= SNAP
      })
      if (!isOnCorner) change(spliced(zone, { part: 0, ring: 0 }, zone.outline[0][0].length, 0, point))
    },
    drawing: {
      handles,
      move(index, spot) {
        const handle = handles[index]
        change(spliced(zone, handle, handle.corner, handle.look === 'faint' ? 0 : 1, pointAt(spot)))
      },
      remove: (index) => change(spliced(zone, handles[index], handles[index].corner, 1)),
    },
  }
}
