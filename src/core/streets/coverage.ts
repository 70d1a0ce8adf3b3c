import type { PlaceTable } from '../analysis/place-table'
import type { Coordinate } from '../geo'
import type { Feed } from '../transit/feed'
import { Area } from './area'
import { SMALLEST_PART } from './graph'
import { Linker, LONGEST_LINK } from './links'
import type { Streets } from './model'

/** Metres. A longer link suggests a misplaced stop, or a street that the map lacks. */
export const FAR_LINK = 100

/** How far past the end of a walk the streets can bear on it: by a link, and by the size of a connected part. */
export const BEYOND_A_WALK = LONGEST_LINK + SMALLEST_PART

/** A stop or place of the project, around which streets are wanted. */
export interface Anchor {
  kind: 'stop' | 'place'
  id: string
  name: string
  position: Coordinate
}

export interface Coverage {
  off: Anchor[]
  /** On the streets by a link of more than `FAR_LINK`, the longest first. */
  far: (Anchor & { metres: number })[]
  /** Outside the area that was kept, or so near its edge that even short walks could miss a street. */
  outside: Anchor[]
}

/** Walks start at a station's stops, so the station itself is no anchor. */
export function anchorsOf(feeds: Pick<Feed, 'stops'>[], tables: PlaceTable[]): Anchor[] {
  const among = (kind: Anchor['kind'], rows: PlaceTable['places']): Anchor[] =>
    rows.flatMap(({ id, name, position }) => (position ? [{ kind, id, name, position }] : []))
  const stops = feeds.flatMap((feed) => feed.stops.filter((stop) => !stop.isStation))
  return [...among('stop', stops), ...tables.flatMap(({ places }) => among('place', places))]
}

export function coverageOf(streets: Streets, anchors: Anchor[]): Coverage {
  const linker = new Linker(streets)
  const area = streets.area && new Area(streets.area)
  const coverage: Coverage = { off: [], far: [], outside: [] }
  for (const anchor of anchors) {
    const link = linker.linkOf(anchor.position)
    if (!link) coverage.off.push(anchor)
    else if (link.metres > FAR_LINK) coverage.far.push({ ...anchor, metres: link.metres })
    if (area && !area.surrounds(anchor.position, BEYOND_A_WALK)) coverage.outside.push(anchor)
  }
  coverage.far.sort((a, b) => b.metres - a.metres)
  return coverage
}
