import {
  addScatter,
  emptyScatter,
  type PricedPair,
  type Scatter,
  trendOf,
} from '../../core/analysis/audit/fairness'
import { fromUnits } from '../../core/decimal'
import { haversine } from '../../core/geo'
import type { Place } from '../../shared/answer'
import type { Audit, FareAxis, FareScatter, OriginSpeed } from '../../shared/audit'
import type { OriginAudit } from '../../worker/operations'

const DOTS_ACROSS = 60
const MOST_OUTLIERS = 8
const AXES = ['metres', 'time'] as const

/** About the width of the places, less the hundredth of them that lie furthest out. */
function spanOf(places: Place[]): number {
  const [[south, north], [west, east]] = (['lat', 'lon'] as const).map((name) => {
    const sorted = places.flatMap((place) => place[name] ?? []).sort((a, b) => a - b)
    const strays = Math.floor(sorted.length / 100)
    return [sorted[strays] ?? 0, sorted[sorted.length - 1 - strays] ?? 0]
  })
  return haversine({ lat: south, lon: west }, { lat: north, lon: east })
}

/** Sums up the prices of origin after origin, in memory that grows with the fares and not with the pairs. */
export class PriceTally {
  readonly steps: Record<FareAxis, number>
  private readonly pairs = { all: 0, served: 0 }
  private readonly scatters = { metres: emptyScatter(), time: emptyScatter() }
  private readonly speed: (OriginSpeed | null)[]

  constructor(
    places: Place[],
    maxMinutes: number,
    private readonly decimals: number,
  ) {
    this.steps = {
      metres: Math.max(1, Math.round(spanOf(places) / DOTS_ACROSS / 50)) * 50,
      time: Math.max(1, Math.round(Math.min(maxMinutes, 600) / DOTS_ACROSS)) * 60,
    }
    this.speed = places.map(() => null)
  }

  add({ origin, prices }: OriginAudit): void {
    if (!prices) return
    this.pairs.all += prices.pairs
    this.pairs.served += prices.served
    for (const axis of AXES) addScatter(this.scatters[axis], axis, prices[axis])
    const { pairs, extra, seconds, dearest } = prices.speed
    if (!dearest) return
    this.speed[origin] = {
      pairs,
      perMinute: (extra * 60) / seconds / 10 ** this.decimals,
      dearest: { ...dearest, extra: fromUnits(dearest.extra, this.decimals) },
    }
  }

  result(): Pick<Audit, 'pairs' | 'fairness'> {
    const [metres, time] = AXES.map((axis) => this.scatterOf(axis, this.scatters[axis]))
    return { pairs: this.pairs, fairness: { metres, time, speed: this.speed } }
  }

  private scatterOf(axis: FareAxis, scatter: Scatter): FareScatter {
    const trend = trendOf(scatter)
    const over = (pair: PricedPair): number => (trend ? pair.fare - trend.base - trend.slope * pair[axis] : 0)
    const dots = [...scatter.bins.values()]
      .flatMap((ofFare) => [...ofFare.values()])
      .map(({ pairs, least, most }) => ({
        ...(Math.abs(over(most)) > Math.abs(over(least)) ? most : least),
        pairs,
      }))
      .sort((a, b) => a.fare - b.fare || a[axis] - b[axis])
    // Less than half a unit off the line is on it.
    const furthest = (sign: number): number[] =>
      [...dots.keys()]
        .filter((dot) => sign * over(dots[dot]) >= 0.5)
        .sort((a, b) => sign * (over(dots[b]) - over(dots[a])))
        .slice(0, MOST_OUTLIERS)
    const unit = 10 ** this.decimals
    return {
      step: this.steps[axis],
      dots: dots.map((dot) => ({
        ...dot,
        fare: fromUnits(dot.fare, this.decimals),
        metres: Number.isNaN(dot.metres) ? null : dot.metres,
      })),
      trend: trend && { ...trend, base: trend.base / unit, slope: trend.slope / unit },
      above: furthest(1),
      below: furthest(-1),
    }
  }
}
