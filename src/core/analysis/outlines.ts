import type { Outline } from '../../shared/polygons'

/** The polygons of a set of zones, in typed arrays, which a project loads without parsing. */
export interface PackedOutlines {
  /** For each place its number of polygons, then for each polygon its number of rings, and of corners in each. */
  counts: Int32Array
  /** Longitude and latitude in turn. */
  corners: Float64Array
}

/** A place that is a point has no polygons. */
export function packOutlines(outlines: Outline[]): PackedOutlines {
  const counts = Int32Array.from(
    outlines.flatMap((polygons) => [
      polygons.length,
      ...polygons.flatMap((rings) => [rings.length, ...rings.map((ring) => ring.length)]),
    ]),
  )
  const rings = outlines.flat(2)
  const corners = new Float64Array(rings.reduce((sum, ring) => sum + 2 * ring.length, 0))
  let at = 0
  for (const ring of rings) for (const corner of ring) corners.set(corner, (at += 2) - 2)
  return { counts, corners }
}

export function unpackOutlines({ counts, corners }: PackedOutlines): Outline[] {
  let [count, corner] = [0, 0]
  const list = <Item>(item: () => Item): Item[] => Array.from({ length: counts[count++] }, item)
  const outlines: Outline[] = []
  while (count < counts.length)
    outlines.push(
      list(() => list(() => list((): [number, number] => [corners[corner++], corners[corner++]]))),
    )
  return outlines
}
