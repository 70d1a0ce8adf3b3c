import type { Atlas } from '../../charts/baseMap/atlas'
import { inLane } from '../../charts/lanes'
import type { LoadStrokes, Stroke } from '../../charts/loadMaps'
import { type Markup, markup } from '../../shared/markup'
import type { NetworkMap } from '../../shared/overview'
import type { Drawing } from '../model'
import { BaseMap } from './base-map'
import { pathOf } from './frame'

/** Leaves it room on a report's first page. */
const TALLEST = 440
/** In pixels, between the two directions. */
const GAP = 0.6

const stroke = (path: string, { width, color }: Stroke, cap: string): Markup =>
  markup`<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}" stroke-linejoin="round" stroke-linecap="${cap}"/>`

/** The network, with each direction of a segment as wide as its figure. */
export function loadMap(
  network: NetworkMap,
  atlas: Atlas | null,
  { title, strokes, keys }: LoadStrokes,
  locale?: string,
): Drawing {
  const map = new BaseMap(
    network,
    atlas,
    strokes.flatMap(({ row }) => row.line ?? []),
    TALLEST,
    locale,
  )
  const lines = strokes.flatMap(({ row: { line = [] }, ...look }) =>
    line.length > 1
      ? [stroke(pathOf(inLane(map.frame.line(line, 1), (look.width + GAP) / 2)), look, 'round')]
      : [],
  )
  const legend = keys.map(({ label, ...look }) => ({ label, symbol: stroke('M-8 0H8', look, 'butt') }))
  return map.finish([map.routes(map.routeColor), ...lines], legend, title)
}
