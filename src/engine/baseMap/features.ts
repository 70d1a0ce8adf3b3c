import { cached } from '../../core/arrays'
import { joined } from '../../core/chains'
import { Area } from '../../core/streets/area'
import {
  LANDMARK_KINDS,
  LINE_KINDS,
  NO_TEXT,
  type Points,
  type Streets,
  SURFACE_KINDS,
  textOf,
  UNITS_PER_DEGREE,
  WAY_CLASSES,
  WayFlag,
} from '../../core/streets/model'
import type { LonLat } from '../../shared/answer'
import { type FeatureKind, type LineKind, type MapFeature, stepsOf } from '../../shared/baseMap'
import { seaOf } from './sea'

const OF_WAYS: Record<(typeof WAY_CLASSES)[number], LineKind | null> = {
  motorway: 'motorway',
  trunk: 'motorway',
  primary: 'primary',
  secondary: 'secondary',
  tertiary: 'tertiary',
  residential: 'residential',
  busway: 'residential',
  pedestrian: 'residential',
  service: 'service',
  track: 'path',
  path: 'path',
  steps: 'path',
  platform: null,
}

const OF_LINES: Record<(typeof LINE_KINDS)[number], LineKind | null> = {
  coastline: null,
  shore: 'shore',
  river: 'river',
  canal: 'river',
  stream: 'stream',
  rail: 'rail',
  metro: 'rail',
  tram: 'tram',
}

/** In degrees: how far past the streets the sea is drawn, where the whole file was kept. */
const OFFSHORE = 0.04

const range = (first: Int32Array, row: number): number[] =>
  Array.from({ length: first[row + 1] - first[row] }, (_, at) => first[row] + at)

export const lonLatAt = ({ lats, lons }: Points, index: number): LonLat => [
  lons[index] / UNITS_PER_DEGREE,
  lats[index] / UNITS_PER_DEGREE,
]

/** A ramp is drawn as a small street. Driveways, pavements and what lies underground would only crowd the map. */
function kindOfWay({ ways }: Streets, way: number): LineKind | null {
  const [kind, flags] = [OF_WAYS[WAY_CLASSES[ways.kind[way]]], ways.flags[way]]
  if (kind === 'service' || kind === 'path') return flags & (WayFlag.Minor | WayFlag.Tunnel) ? null : kind
  if (flags & WayFlag.Outline) return 'path'
  return kind && flags & WayFlag.Minor ? 'residential' : kind
}

/** All that a base map draws. */
export function featuresOf(streets: Streets): MapFeature[] {
  const { nodes, ways, lines, surfaces, landmarks } = streets
  const feature = (kind: FeatureKind, name: number, parts: LonLat[][]): MapFeature => ({
    kind,
    ...(name !== NO_TEXT && { name: textOf(streets, name) }),
    parts: parts.map(stepsOf),
  })

  /** Pieces of one kind and name are joined, so that a name has a long line to lie along. */
  function chained(
    points: Points,
    names: Int32Array,
    kindOf: (row: number) => LineKind | null,
    pieceOf: (row: number) => number[],
  ): MapFeature[] {
    const groups = new Map<string, { kind: LineKind; name: number; pieces: number[][] }>()
    names.forEach((name, row) => {
      const kind = kindOf(row)
      if (kind)
        cached(groups, `${kind} ${name}`, () => ({ kind, name, pieces: [] })).pieces.push(pieceOf(row))
    })
    return [...groups.values()].flatMap(({ kind, name, pieces }) =>
      joined(pieces).map((chain) => feature(kind, name, [chain.map((point) => lonLatAt(points, point))])),
    )
  }

  // Lines share no nodes, so those that meet are told by their positions.
  const met = new Map<string, number>()
  const pieceOfLine = (line: number): number[] =>
    range(lines.first, line).map((point) =>
      cached(met, `${lines.lats[point]} ${lines.lons[point]}`, () => point),
    )
  const coast = joined(
    [...lines.kind.keys()].filter((line) => LINE_KINDS[lines.kind[line]] === 'coastline').map(pieceOfLine),
  ).map((chain) => chain.reverse().map((point) => lonLatAt(lines, point)))

  return [
    ...seaOf(coast, keptBy(streets)).map((rings) => feature('water', NO_TEXT, rings)),
    ...Array.from(surfaces.kind, (kind, row) =>
      feature(
        SURFACE_KINDS[kind],
        surfaces.name[row],
        range(surfaces.first, row).map((ring) =>
          range(surfaces.rings.first, ring).map((point) => lonLatAt(surfaces.rings, point)),
        ),
      ),
    ),
    ...chained(
      lines,
      lines.name,
      (line) =>
        lines.flags[line] & (WayFlag.Tunnel | WayFlag.Minor) ? null : OF_LINES[LINE_KINDS[lines.kind[line]]],
      pieceOfLine,
    ),
    ...chained(
      nodes,
      ways.name,
      (way) => kindOfWay(streets, way),
      (way) => [...ways.nodes.subarray(ways.first[way], ways.first[way + 1])],
    ),
    ...[...landmarks.kind].flatMap((index, row) => {
      const kind = LANDMARK_KINDS[index]
      return kind === 'landmark' ? [] : [feature(kind, landmarks.name[row], [[lonLatAt(landmarks, row)]])]
    }),
  ]
}

function keptBy({ area, bounds }: Streets): (position: LonLat) => boolean {
  if (area) {
    const kept = new Area(area)
    return ([lon, lat]) => Math.abs(lon) < 180 && kept.holds(lat * UNITS_PER_DEGREE, lon * UNITS_PER_DEGREE)
  }
  if (!bounds) return () => false
  const [west, south, east, north] = bounds
  return ([lon, lat]) => Math.max(west - lon, lon - east, south - lat, lat - north) < OFFSHORE
}
