import type { Coordinate } from '../geo'

/**
 * What a project knows of OpenStreetMap: plain data in typed arrays, which loads with no copy.
 *
 * Each table has a column for each field. A column `first` has one entry more than its table has rows: row `r` owns
 * the items from `first[r]` up to `first[r + 1]`. A `name` or other text is an index into `texts`, read by `textOf`.
 */
export interface Streets {
  /** The cells of the `Area` that was kept. Null where the whole file was. */
  area: Int32Array | null
  /** Of the nodes of `ways`. Lines and surfaces can run far past it. Null where there are none. */
  bounds: Bounds | null
  /** Set for the sample's streets, which owe OpenStreetMap no credit. */
  isInvented?: boolean
  /** The nodes of `ways`. Ways meet where they share one. */
  nodes: Points
  ways: Ways
  lines: Lines
  surfaces: Surfaces
  landmarks: Landmarks
  addresses: Addresses
  texts: Texts
  walking: WalkingGraph
  /** Of the objects that were kept, used or not. `brokenWays` are streets that name a node which the file lacks. */
  tally: { nodes: number; ways: number; brokenWays: number }
}

/** West, south, east and north, in degrees. */
export type Bounds = [number, number, number, number]

/** Positions are whole numbers of this part of a degree, as in OpenStreetMap. */
export const UNITS_PER_DEGREE = 1e7

export interface Points {
  lats: Int32Array
  lons: Int32Array
}

/** From the most important to the least. A ramp has the class of its road. */
export const WAY_CLASSES = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'residential',
  'busway',
  'pedestrian',
  'service',
  'track',
  'path',
  'steps',
  'platform',
] as const

/** Bits. Lines have only `Tunnel`, `Bridge` and `Minor`. */
export const WayFlag = {
  /** It can be walked, both ways, and its connected part is long enough to count. */
  Walked: 1,
  Tunnel: 2,
  Bridge: 4,
  /** A bus may drive it in the order of its nodes. A one-way street has only one of these two. */
  BusForward: 8,
  BusBackward: 16,
  /** It is the outline of a square or platform. */
  Outline: 32,
  /** A ramp, driveway, parking aisle, pavement, crossing or siding, which a map can leave out first. */
  Minor: 64,
} as const

/** Streets, paths and platforms. A way is split where the file lacks a node, and each row has at least two. */
export interface Ways {
  first: Int32Array
  /** Indexes into `Streets.nodes`. Segment `s` joins `nodes[s]` and `nodes[s + 1]` of one way. */
  nodes: Int32Array
  /** Indexes into `WAY_CLASSES`. */
  kind: Uint8Array
  flags: Uint8Array
  /** Its name, or else its road number. */
  name: Int32Array
}

/**
 * A `coastline` has the land on its left, and its pieces join end to end. A `shore` is the edge of water whose
 * outline the file holds only in part, so that it cannot be filled.
 */
export const LINE_KINDS = ['coastline', 'shore', 'river', 'canal', 'stream', 'rail', 'metro', 'tram'] as const

export interface Lines extends Points {
  first: Int32Array
  /** Indexes into `LINE_KINDS`. */
  kind: Uint8Array
  flags: Uint8Array
  name: Int32Array
}

export const SURFACE_KINDS = ['water', 'park', 'wood'] as const

/** Closed ways and multipolygons. Fill all rings of a surface as one path, by the even-odd rule. */
export interface Surfaces {
  /** Into `rings`. */
  first: Int32Array
  /** Indexes into `SURFACE_KINDS`. */
  kind: Uint8Array
  name: Int32Array
  /** A ring ends on the point at which it starts, and may turn either way. */
  rings: Points & { first: Int32Array; isHole: Uint8Array }
}

/** Settlements and their parts, from the largest to the smallest, and then all else that has a name. */
export const LANDMARK_KINDS = ['city', 'town', 'village', 'district', 'neighbourhood', 'landmark'] as const

/** Named things. One that has an extent lies at the middle of its bounding box. */
export interface Landmarks extends Points {
  /** Indexes into `LANDMARK_KINDS`. */
  kind: Uint8Array
  name: Int32Array
  /** What it is, as the value of its tag with spaces, such as "hospital" or "place of worship". */
  what: Int32Array
}

export interface Addresses extends Points {
  number: Int32Array
  street: Int32Array
}

/** UTF-8, each text once. Text `NO_TEXT` is empty. */
export interface Texts {
  first: Int32Array
  bytes: Uint8Array
}

export const NO_TEXT = 0

/** The segments of the ways that are `Walked`, made ready to search. */
export interface WalkingGraph {
  /** By node, into `to` and `metres`. Each segment is there in both directions. */
  first: Int32Array
  to: Int32Array
  metres: Float64Array
  /** Of all segments. */
  totalMetres: number
  /** Stretches of a few segments of one way, tunnels aside: the first segment of each, and their number. */
  stretches: { start: Int32Array; segments: Uint8Array }
  /** The bytes of a Flatbush of the stretches, in longitude and latitude. Empty where there are none. */
  index: Uint8Array
}

const UTF8 = new TextDecoder()

export function textOf({ texts: { first, bytes } }: Pick<Streets, 'texts'>, text: number): string {
  return UTF8.decode(bytes.subarray(first[text], first[text + 1]))
}

export function pointOf({ lats, lons }: Points, index: number): Coordinate {
  return { lat: lats[index] / UNITS_PER_DEGREE, lon: lons[index] / UNITS_PER_DEGREE }
}
