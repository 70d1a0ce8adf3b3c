/** An invented city around a bay that opens to the south. Positions are kilometres east and north of the bay. */

export type Point = readonly [east: number, north: number]

export const CITY_NAME = 'Port Averin'

/** The middle of the bay. It lies in the open Atlantic, so that the sample is no real place. */
export const ORIGIN = { lat: 31.5, lon: -44.5 }

/** Where lines meet or end. Bus routes have further stops between them. */
export const JUNCTIONS = {
  // The west shore, from the sea inwards
  lighthouse: { name: 'Lighthouse Point', at: [-2.7, -3.9] },
  saltings: { name: 'The Saltings', at: [-3.4, -2.5] },
  westQuay: { name: 'West Quay', at: [-2.5, -1.1] },
  ropewalk: { name: 'Ropewalk', at: [-2.7, 0.3] },
  fishMarket: { name: 'Fish Market', at: [-1.9, 1.6] },
  customs: { name: 'Customs House', at: [-0.7, 2.3] },
  // The east shore, outwards
  bridge: { name: 'Swing Bridge', at: [0.6, 2.8] },
  shipyard: { name: 'Old Shipyard', at: [1.8, 1.9] },
  glassworks: { name: 'Glassworks', at: [2.6, 0.6] },
  eastQuay: { name: 'East Quay', at: [2.5, -0.9] },
  lido: { name: 'Lido', at: [3.3, -2.2] },
  cape: { name: 'Cap Sérane', at: [3.0, -3.6] },
  // The west side
  heath: { name: 'Bramble Heath', at: [-6.1, -1.8] },
  orchard: { name: 'Orchard Gate', at: [-4.4, -0.8] },
  tannery: { name: 'Tannery Junction', at: [-4.2, 1.5] },
  quarry: { name: 'Quarry Fields', at: [-6.3, 0.8] },
  hospital: { name: 'General Hospital', at: [-4.4, 3.7] },
  weald: { name: 'Weald Parkway', at: [-7.6, 2.9] },
  // The centre and the north
  cathedral: { name: 'Cathedral Square', at: [-2.4, 3.1] },
  central: { name: 'Averin Central', at: [-0.5, 3.7] },
  zoo: { name: 'Zoological Gardens', at: [-2.5, 5.2] },
  belvedere: { name: 'Belvédère', at: [-0.2, 6.0] },
  stadium: { name: 'Stadium', at: [1.6, 4.6] },
  // The east side
  mills: { name: 'Três Moinhos', at: [3.4, 3.3] },
  gardens: { name: 'Botanic Garden', at: [4.4, 1.3] },
  university: { name: 'University', at: [4.3, -1.0] },
  observatory: { name: 'Observatory', at: [6.0, -2.1] },
  vineyards: { name: 'Viñas Altas', at: [6.3, 1.0] },
  airport: { name: 'Airport', at: [6.3, 4.5] },
} as const satisfies Record<string, { name: string; at: Point }>

export type Junction = keyof typeof JUNCTIONS

export const DISTRICTS: Record<string, Point> = {
  'Old Town': [-1.5, 2.9],
  Northgate: [-1.3, 5.7],
  Infirmary: [-3.7, 4.0],
  Skinners: [-3.4, 2.0],
  Stonecutters: [-5.6, 0.6],
  'The Orchards': [-4.9, -1.5],
  Saltmarsh: [-3.4, -3.2],
  Riverside: [1.4, 3.9],
  Millbrook: [4.1, 3.3],
  Kilnside: [3.2, 1.0],
  'College Hill': [3.7, -0.4],
  Starfield: [5.2, -2.3],
  'Las Viñas': [5.7, 0.5],
}

export const LANDMARKS: { name: string; amenity?: string; tourism?: string; at: Point }[] = [
  { name: 'Town Hall', amenity: 'townhall', at: [-1.2, 3.1] },
  { name: 'Saint Brannock’s Cathedral', amenity: 'place_of_worship', at: [-2.5, 3.25] },
  { name: 'Maritime Museum', tourism: 'museum', at: [2.05, 2.05] },
  { name: 'Averin General Hospital', amenity: 'hospital', at: [-4.55, 3.85] },
  { name: 'Orchards Primary School', amenity: 'school', at: [-4.85, -0.5] },
  { name: 'Millbrook High School', amenity: 'school', at: [3.8, 3.0] },
  { name: 'University Library', amenity: 'library', at: [4.15, -0.75] },
  { name: 'Grand Hôtel du Cap', tourism: 'hotel', at: [3.35, -3.2] },
]

/** The fare zones of the railway's stations. */
export const RAIL_ZONES: Partial<Record<Junction, string>> = {
  weald: 'west',
  tannery: 'west',
  central: 'centre',
  university: 'east',
  observatory: 'east',
}

export const MODES = {
  bus: { routeType: 3, kmPerHour: 14, dwellSeconds: 0 },
  metro: { routeType: 1, kmPerHour: 36, dwellSeconds: 30 },
  train: { routeType: 2, kmPerHour: 68, dwellSeconds: 60 },
  ferry: { routeType: 4, kmPerHour: 27, dwellSeconds: 120 },
} as const

export type Mode = keyof typeof MODES

export interface Line {
  id: string
  mode: Mode
  name: string
  color: string
  /** Minutes between weekday runs, and past the hour of the first. */
  every: number
  offset: number
  via: Junction[]
  /** Points that the track or the channel passes before it reaches a junction. */
  bends?: Partial<Record<Junction, Point[]>>
}

/** The offsets make lines meet, and some tie, on the ways that the opening question takes. */
// prettier-ignore
export const LINES: Line[] = [
  { id: 'X', mode: 'train', name: 'Bay Express', color: '7B3FB5', every: 20, offset: 4,
    via: ['weald', 'tannery', 'central', 'university', 'observatory'],
    bends: { tannery: [[-5.9, 1.8]], central: [[-2.3, 2.4]], university: [[1.7, 3.4], [3.4, 1.4]] } },
  { id: 'M1', mode: 'metro', name: 'Red Line', color: 'D7263D', every: 10, offset: 0,
    via: ['heath', 'orchard', 'tannery', 'cathedral', 'central', 'stadium', 'mills', 'airport'] },
  { id: 'M2', mode: 'metro', name: 'Blue Line', color: '1565D8', every: 10, offset: 2,
    via: ['lighthouse', 'saltings', 'orchard', 'tannery', 'cathedral', 'central', 'belvedere'] },
  { id: 'F', mode: 'ferry', name: 'Bay Ferry', color: '00A5C4', every: 20, offset: 13,
    via: ['westQuay', 'eastQuay'], bends: { eastQuay: [[-0.9, -1.5], [1.0, -1.4]] } },
  { id: '1', mode: 'bus', name: 'Bayside', color: 'E8830C', every: 15, offset: 0,
    via: ['lighthouse', 'saltings', 'westQuay', 'ropewalk', 'fishMarket', 'customs', 'bridge', 'shipyard', 'glassworks', 'eastQuay', 'lido', 'cape'] },
  { id: '2', mode: 'bus', name: 'Crosstown', color: '2E9E4F', every: 15, offset: 3,
    via: ['heath', 'orchard', 'ropewalk', 'fishMarket', 'customs', 'bridge', 'shipyard', 'glassworks', 'university', 'observatory'] },
  { id: '3', mode: 'bus', name: 'Hospital and West Quay', color: 'C2408F', every: 10, offset: 1,
    via: ['westQuay', 'orchard', 'tannery', 'hospital', 'zoo', 'belvedere'] },
  { id: '4', mode: 'bus', name: 'East Side', color: '8A6D1F', every: 10, offset: 8,
    via: ['belvedere', 'stadium', 'mills', 'gardens', 'university', 'eastQuay'] },
  { id: '5', mode: 'bus', name: 'Quarry Fields and West Quay', color: '0F8B7E', every: 20, offset: 6,
    via: ['hospital', 'quarry', 'orchard', 'westQuay'] },
  { id: '6', mode: 'bus', name: 'Vineyards', color: '6F7FD8', every: 20, offset: 8,
    via: ['eastQuay', 'university', 'vineyards', 'airport'] },
  { id: '7', mode: 'bus', name: 'Old Town', color: 'B5532A', every: 12, offset: 2,
    via: ['quarry', 'tannery', 'fishMarket', 'cathedral', 'central', 'bridge', 'stadium'] },
  { id: '8', mode: 'bus', name: 'Parks and Gardens', color: '8FA315', every: 20, offset: 8,
    via: ['hospital', 'cathedral', 'zoo', 'central', 'customs'] },
  { id: '9', mode: 'bus', name: 'Mills and Beaches', color: 'E36C8A', every: 20, offset: 6.5,
    via: ['central', 'bridge', 'shipyard', 'mills', 'gardens', 'university', 'lido', 'cape'] },
  { id: '10', mode: 'bus', name: 'Heath and Weald', color: '5B7083', every: 30, offset: 9,
    via: ['saltings', 'heath', 'quarry', 'weald'] },
  { id: '11', mode: 'bus', name: 'Observatory', color: 'D4A800', every: 30, offset: 14,
    via: ['glassworks', 'gardens', 'vineyards', 'observatory', 'lido'] },
]

/** The question that the sample opens with: across the bay on a weekday morning. */
export const QUESTION = { from: 'orchard', to: 'university', date: '2026-06-10', depart: 8 * 3600 }
