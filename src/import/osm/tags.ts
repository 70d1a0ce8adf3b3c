import {
  type LANDMARK_KINDS,
  type LINE_KINDS,
  type SURFACE_KINDS,
  type WAY_CLASSES,
  WayFlag,
} from '../../core/streets/model'
import type { TagMap } from './extract'

type WayClass = (typeof WAY_CLASSES)[number]
export type LineKind = (typeof LINE_KINDS)[number]
export type SurfaceKind = (typeof SURFACE_KINDS)[number]
export type LandmarkKind = (typeof LANDMARK_KINDS)[number]

const words = (list: string): Set<string | undefined> => new Set(list.split(' '))

/** From lists of values by kind, to the kind of each value. */
const kinds = <Kind extends string>(lists: Partial<Record<Kind, string>>): Map<string | undefined, Kind> =>
  new Map(
    (Object.entries(lists) as [Kind, string][]).flatMap(([kind, list]) =>
      list.split(' ').map((value): [string, Kind] => [value, kind]),
    ),
  )

const NO_STREETS = words('services rest_area raceway construction proposed abandoned removed unbuilt')
const CLOSED = words('no private')
const SIDEWALKS = words('both left right yes')
const CLASSES = kinds<WayClass>({
  motorway: 'motorway motorway_link',
  trunk: 'trunk trunk_link',
  primary: 'primary primary_link',
  secondary: 'secondary secondary_link',
  tertiary: 'tertiary tertiary_link',
  residential: 'residential unclassified living_street road',
  busway: 'busway bus_guideway',
  pedestrian: 'pedestrian',
  service: 'service',
  track: 'track',
  steps: 'steps',
  platform: 'platform',
})
const NOT_FOR_BUSES = words('pedestrian track path steps platform')
const BUS_ALLOWED = words('yes designated permissive official')
const MINOR_WAYS = words('driveway parking_aisle drive-through sidewalk crossing')

const WATERWAYS = kinds<LineKind>({ river: 'river', canal: 'canal', stream: 'stream' })
const RAILWAYS = kinds<LineKind>({
  rail: 'rail narrow_gauge',
  metro: 'subway light_rail monorail',
  tram: 'tram funicular',
})
const SURFACES = kinds<SurfaceKind>({
  water: 'natural=water waterway=riverbank waterway=dock landuse=reservoir landuse=basin',
  park: 'leisure=park leisure=garden leisure=golf_course leisure=common landuse=recreation_ground landuse=village_green landuse=cemetery',
  wood: 'natural=wood landuse=forest',
})
const SETTLEMENTS = kinds<LandmarkKind>({
  city: 'city',
  town: 'town',
  village: 'village hamlet',
  district: 'borough suburb',
  neighbourhood: 'quarter neighbourhood',
})
const LANDMARK_KEYS =
  'amenity tourism leisure historic shop office healthcare aeroway place natural man_made landuse building'.split(
    ' ',
  )
const STATIONS = words('station halt')
/** Named like landmarks, but they are lines or street furniture. */
const NO_LANDMARKS = words('coastline runway taxiway pipeline tree_row information vending_machine')
/** The levels of boundary that lie within a city in most countries. */
const DISTRICT_LEVELS = words('9 10 11')

const isSet = (value: string | undefined): boolean => value !== undefined && value !== 'no'

export const isMultipolygon = (tags: TagMap): boolean => tags.get('type') === 'multipolygon'

/** Null for what is no street, path or platform. */
export function wayClassOf(tags: TagMap): WayClass | null {
  const highway = tags.get('highway')
  if (highway !== undefined) return NO_STREETS.has(highway) ? null : (CLASSES.get(highway) ?? 'path')
  return tags.get('railway') === 'platform' || tags.get('public_transport') === 'platform' ? 'platform' : null
}

export function lineFlagsOf(tags: TagMap): number {
  const isMinor = tags.has('railway') && !tags.has('highway') && tags.has('service')
  return (
    (isSet(tags.get('tunnel')) ? WayFlag.Tunnel : 0) |
    (isSet(tags.get('bridge')) ? WayFlag.Bridge : 0) |
    (isMinor ? WayFlag.Minor : 0)
  )
}

export function wayFlagsOf(tags: TagMap, kind: WayClass): number {
  const isClosed = CLOSED.has(tags.get('foot') ?? tags.get('access')) && !SIDEWALKS.has(tags.get('sidewalk'))
  const isOutline = tags.get('area') === 'yes'
  const isMinor =
    tags.get('highway')?.endsWith('_link') || MINOR_WAYS.has(tags.get('service') ?? tags.get('footway'))
  return (
    lineFlagsOf(tags) |
    (kind === 'motorway' || isClosed ? 0 : WayFlag.Walked) |
    (isOutline ? WayFlag.Outline : busFlagsOf(tags, kind)) |
    (isMinor ? WayFlag.Minor : 0)
  )
}

function busFlagsOf(tags: TagMap, kind: WayClass): number {
  const forBuses = tags.get('bus') ?? tags.get('psv')
  const forAll =
    kind === 'busway' ? 'yes' : (tags.get('motor_vehicle') ?? tags.get('vehicle') ?? tags.get('access'))
  const isOpen = NOT_FOR_BUSES.has(kind) ? BUS_ALLOWED.has(forBuses) : !CLOSED.has(forBuses ?? forAll)
  // On a platform, `bus=yes` says what stops there.
  if (!isOpen || kind === 'platform') return 0
  const isImplied =
    tags.get('highway') === 'motorway' || /^(roundabout|circular)$/.test(tags.get('junction') ?? '')
  const hasContraflow = ['busway', 'busway:left', 'busway:right'].some(
    (key) => tags.get(key) === 'opposite_lane',
  )
  const forOthers = hasContraflow ? 'no' : (tags.get('oneway') ?? (isImplied ? 'yes' : 'no'))
  const oneWay = tags.get('oneway:bus') ?? tags.get('oneway:psv') ?? forOthers
  if (/^(yes|true|1)$/.test(oneWay)) return WayFlag.BusForward
  return /^(-1|reverse)$/.test(oneWay) ? WayFlag.BusBackward : WayFlag.BusForward | WayFlag.BusBackward
}

export function lineKindOf(tags: TagMap): LineKind | null {
  if (tags.get('natural') === 'coastline') return 'coastline'
  return WATERWAYS.get(tags.get('waterway')) ?? RAILWAYS.get(tags.get('railway')) ?? null
}

export function surfaceKindOf(tags: TagMap): SurfaceKind | null {
  for (const key of ['natural', 'waterway', 'leisure', 'landuse']) {
    const kind = tags.has(key) && SURFACES.get(`${key}=${tags.get(key)}`)
    if (kind) return kind
  }
  return null
}

/** For an object with a name. */
export function landmarkOf(tags: TagMap): { kind: LandmarkKind; what: string } | null {
  const place = tags.get('place')
  const settlement = SETTLEMENTS.get(place)
  if (place && settlement) return { kind: settlement, what: place }
  if (tags.get('boundary') === 'administrative')
    return DISTRICT_LEVELS.has(tags.get('admin_level')) ? { kind: 'district', what: 'district' } : null
  if (STATIONS.has(tags.get('railway'))) return { kind: 'landmark', what: 'station' }
  const key = LANDMARK_KEYS.find((each) => isSet(tags.get(each)))
  const value = key && tags.get(key)
  if (!key || !value || NO_LANDMARKS.has(value)) return null
  return { kind: 'landmark', what: (value === 'yes' ? key : value).replaceAll('_', ' ') }
}
