import { cached } from '../../arrays'
import type { TimeAndFare } from '../typical'

/** A pair at the fare and time of its cheapest point. `metres` is NaN where an end has no position. */
export interface PricedPair extends TimeAndFare {
  origin: number
  destination: number
  metres: number
}

export type Axis = 'metres' | 'time'

/** The pairs of one fare within one step of distance or time. */
export interface Bin {
  pairs: number
  /** Those lowest and highest on the axis. No other pair of the bin lies further from a straight line. */
  least: PricedPair
  most: PricedPair
}

/** Plain data, which passes between threads. */
export interface Scatter {
  /** By fare, then by step. */
  bins: Map<number, Map<number, Bin>>
  sums: { n: number; x: number; y: number; xx: number; xy: number; yy: number }
}

export const emptyScatter = (): Scatter => ({
  bins: new Map(),
  sums: { n: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0 },
})

function addBin(
  { bins }: Scatter,
  axis: Axis,
  step: number,
  pairs: number,
  least: PricedPair,
  most: PricedPair,
): void {
  const ofFare = cached(bins, least.fare, () => new Map<number, Bin>())
  const bin = ofFare.get(step)
  if (!bin) return void ofFare.set(step, { pairs, least, most })
  bin.pairs += pairs
  if (least[axis] < bin.least[axis]) bin.least = least
  if (most[axis] > bin.most[axis]) bin.most = most
}

export function addPair(scatter: Scatter, axis: Axis, width: number, pair: PricedPair): void {
  const [x, y] = [pair[axis], pair.fare]
  if (Number.isNaN(x)) return
  addBin(scatter, axis, Math.floor(x / width), 1, pair, pair)
  const { sums } = scatter
  sums.n++
  sums.x += x
  sums.y += y
  sums.xx += x * x
  sums.xy += x * y
  sums.yy += y * y
}

export function addScatter(scatter: Scatter, axis: Axis, { bins, sums }: Scatter): void {
  for (const ofFare of bins.values())
    for (const [step, { pairs, least, most }] of ofFare) addBin(scatter, axis, step, pairs, least, most)
  for (const name of ['n', 'x', 'y', 'xx', 'xy', 'yy'] as const) scatter.sums[name] += sums[name]
}

/** By least squares, with the share of the fares' variance that it explains. Null where the pairs give no line. */
export function trendOf({ sums, bins }: Scatter): { base: number; slope: number; explained: number } | null {
  const { n, x, y, xx, xy, yy } = sums
  const [spreadX, spreadY, both] = [xx - (x * x) / n, yy - (y * y) / n, xy - (x * y) / n]
  if (!(spreadX > xx * 1e-12)) return null
  if (bins.size === 1) return { base: y / n, slope: 0, explained: 0 }
  const slope = both / spreadX
  return { base: (y - slope * x) / n, slope, explained: (slope * both) / spreadY }
}

/** What the fastest points cost over the cheapest, and save, summed over the pairs that have both. */
export interface Speed {
  pairs: number
  extra: number
  seconds: number
  /** The pair on which a second costs most. */
  dearest: { destination: number; extra: number; seconds: number } | null
}

export function addSpeed(speed: Speed, destination: number, points: TimeAndFare[]): void {
  if (points.length < 2) return
  const [fastest, cheapest] = [points[0], points[points.length - 1]]
  const [extra, seconds] = [fastest.fare - cheapest.fare, cheapest.time - fastest.time]
  speed.pairs++
  speed.extra += extra
  speed.seconds += seconds
  if (!speed.dearest || extra * speed.dearest.seconds > speed.dearest.extra * seconds)
    speed.dearest = { destination, extra, seconds }
}
