import simplify from 'simplify-js'
import { unpackOutlines } from '../core/analysis/outlines'
import type { PlaceTable } from '../core/analysis/place-table'
import type { PlaceSet } from '../shared/analysis'
import type { LonLat } from '../shared/answer'
import type { Ring } from '../shared/polygons'

/** In degrees: about two metres. */
const TOLERANCE = 2e-5

/** `drawn` outlines lack the bends that no map shows, and `exact` ones are those of the file. */
export type OutlineDetail = 'drawn' | 'exact'

function simplified(ring: Ring): Ring {
  const kept = simplify(
    ring.map(([x, y]) => ({ x, y })),
    TOLERANCE,
  )
  const short = (degrees: number): number => Math.round(degrees * 1e6) / 1e6
  return kept.length < 4 ? ring : kept.map(({ x, y }): LonLat => [short(x), short(y)])
}

/** The set that was made from `table`, with the polygons of its zones. */
export function withOutlines(set: PlaceSet, table: PlaceTable, detail: OutlineDetail): PlaceSet {
  if (!table.outlines) return set
  const places = unpackOutlines(table.outlines).map((exact, place) => {
    const outline = detail === 'exact' ? exact : exact.map((rings) => rings.map(simplified))
    return outline.length > 0 ? { ...set.places[place], outline } : set.places[place]
  })
  return { ...set, places }
}
