import type { LonLat } from './answer'

export const creditOf = ({ isInvented }: { isInvented?: boolean }): string =>
  isInvented ? 'Invented streets' : '© OpenStreetMap contributors'

export type SurfaceKind = 'water' | 'park' | 'wood'
export type StreetKind =
  'motorway' | 'primary' | 'secondary' | 'tertiary' | 'residential' | 'service' | 'path'
export type LineKind = StreetKind | 'shore' | 'river' | 'stream' | 'rail' | 'tram'
export type SettlementKind = 'city' | 'town' | 'village' | 'district' | 'neighbourhood'
export type FeatureKind = SurfaceKind | LineKind | SettlementKind

/** Longitudes and latitudes by turns, in millionths of a degree, each as the step from the one before. */
export type Steps = number[]

/** Something on a base map: the rings of a surface, which fill by the even-odd rule, lines, or a settlement's point. */
export interface MapFeature {
  kind: FeatureKind
  name?: string
  parts: Steps[]
}

/** A stop or place that is off the streets, or far from them. */
export interface Stray {
  kind: 'stop' | 'place'
  name: string
  position: LonLat
  /** To the nearest street. Null where it is off the streets. */
  metres: number | null
}

/** How a set of places stands for the streets. */
export interface StreetSample {
  /** No street is more metres than this from its place, along the streets. */
  within: number
  /** For each place, the stretches of street that are nearest to it. */
  stretches: Steps[][]
}

const PER_DEGREE = 1e6

export function stepsOf(line: LonLat[]): Steps {
  const whole = line.flat().map((degrees) => Math.round(degrees * PER_DEGREE))
  return whole.map((value, at) => value - (whole[at - 2] ?? 0))
}

export function lineOf(steps: Steps): LonLat[] {
  const line: LonLat[] = []
  for (let [at, lon, lat] = [0, 0, 0]; at < steps.length; at += 2)
    line.push([(lon += steps[at]) / PER_DEGREE, (lat += steps[at + 1]) / PER_DEGREE])
  return line
}

export function samplingInWords({ within, stretches }: StreetSample, locale?: string): string {
  const [points, metres] = [stretches.length, within].map((figure) => figure.toLocaleString(locale))
  return `Journeys were searched to ${points} points on the streets. Each street has the value of its nearest point, at most ${metres} m away on foot.`
}
