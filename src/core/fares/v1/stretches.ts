import { addTo, cached } from '../../arrays'
import { BLANK, destinationsOf, type Fare, isZoned, type Tariff } from './tariff'

/** Consecutive rides that one ticket might cover, reduced to what the fares that still could need to know. */
export class Stretch {
  /** The fares by the zone in which they let the stretch end; `BLANK` holds those that let it end anywhere. */
  readonly endings = new Map<number, Fare[]>()
  readonly shortestDuration: number
  /** The cheapest fare with a rule on zones, or Infinity. */
  readonly cheapestZoned: number
  /** Whether the zones that are ridden through matter to some fare. */
  readonly mindsZones: boolean
  /** Some fare covers the ride under way, wherever it ends on its present route. */
  readonly sure: boolean
  /** Some fare covers it however the journey goes on. */
  readonly coversAll: boolean
  /** What each further step leads to, filled on first use. */
  readonly steps = new Map<number, Stretch | null>()

  /** `fares` are cheapest first, and `visited` is sorted. */
  constructor(
    readonly id: number,
    readonly fares: Fare[],
    readonly origin: number,
    readonly changes: number,
    readonly visited: number[],
    { servedZones }: Tariff,
  ) {
    for (const fare of fares) for (const zone of destinationsOf(fare, origin)) addTo(this.endings, zone, fare)
    this.shortestDuration = fares.reduce((least, fare) => Math.min(least, fare.duration), Infinity)
    this.cheapestZoned = fares.find(isZoned)?.price ?? Infinity
    this.mindsZones = fares.some((fare) => fare.contains)
    const endsAnywhere = (holds: (fare: Fare) => boolean): boolean => {
      const endsIn = (zone: number): boolean => this.endings.get(zone)?.some(holds) ?? false
      return endsIn(BLANK) || servedZones.every(endsIn)
    }
    this.sure = endsAnywhere((fare) => !fare.contains)
    this.coversAll = endsAnywhere(
      (fare) => !fare.contains && !fare.routes && fare.transfers === Infinity && fare.duration === Infinity,
    )
  }

  /** The cheapest fare that covers the stretch if it ends in `zone`. */
  coverTo(zone: number): Fare | undefined {
    const complete = (fare: Fare): boolean => !fare.contains || fare.contains.length === this.visited.length
    const [named, anywhere] = [
      this.endings.get(zone)?.find(complete),
      this.endings.get(BLANK)?.find(complete),
    ]
    return named && anywhere ? (named.price <= anywhere.price ? named : anywhere) : (named ?? anywhere)
  }
}

const Step = { Route: 0, Zone: 1, Change: 2, KINDS: 3 }

/** Makes and extends stretches. Equal stretches are one object, and null is a stretch that no fare can cover. */
export class Stretches {
  /** By id. */
  readonly all: Stretch[] = []
  private readonly known = new Map<string, Stretch>()
  private readonly fromZone = new Map<number, Stretch | null>()

  constructor(private readonly tariff: Tariff) {}

  open(route: number, zone: number): Stretch | null {
    const fresh = cached(this.fromZone, zone, () => {
      const fares = this.tariff.fares.filter(
        (fare) => !fare.pairs || fare.pairs.has(zone) || fare.pairs.has(BLANK),
      )
      return this.of(fares, zone, 0, [])
    })
    return this.ride(fresh, route, zone)
  }

  /** The stretch goes on along `route`, from a stop in `zone`. */
  ride(stretch: Stretch | null, route: number, zone: number): Stretch | null {
    if (!stretch) return null
    const next = cached(stretch.steps, route * Step.KINDS + Step.Route, () =>
      this.narrowed(stretch, (fare) => !fare.routes || fare.routes.has(route)),
    )
    return this.visit(next, zone)
  }

  visit(stretch: Stretch | null, zone: number): Stretch | null {
    if (!stretch?.mindsZones || zone === BLANK) return stretch
    return cached(stretch.steps, zone * Step.KINDS + Step.Zone, () => {
      const visited = [...new Set([...stretch.visited, zone])].sort((a, b) => a - b)
      const fares = stretch.fares.filter((fare) => !fare.contains || fare.contains.includes(zone))
      return this.of(fares, stretch.origin, stretch.changes, visited)
    })
  }

  /** The rider leaves, meaning to ride on with the same ticket. */
  change(stretch: Stretch | null): Stretch | null {
    if (!stretch) return null
    return cached(stretch.steps, Step.Change, () => {
      const fares = stretch.fares.filter((fare) => fare.transfers > stretch.changes)
      return this.of(fares, stretch.origin, stretch.changes + 1, stretch.visited)
    })
  }

  /** The rider boards again, `elapsed` seconds after the first boarding. */
  after(stretch: Stretch | null, elapsed: number): Stretch | null {
    if (!stretch || elapsed <= stretch.shortestDuration) return stretch
    return this.narrowed(stretch, (fare) => elapsed <= fare.duration)
  }

  private narrowed(stretch: Stretch, keep: (fare: Fare) => boolean): Stretch | null {
    return this.of(stretch.fares.filter(keep), stretch.origin, stretch.changes, stretch.visited)
  }

  private of(fares: Fare[], origin: number, changes: number, visited: number[]): Stretch | null {
    if (fares.length === 0) return null
    if (!fares.some((fare) => fare.pairs)) origin = BLANK
    if (fares.every((fare) => fare.transfers === Infinity)) changes = 0
    if (!fares.some((fare) => fare.contains)) visited = []
    const key = `${origin} ${changes} ${visited.join()} ${fares.map((fare) => fare.index).join()}`
    return cached(this.known, key, () => {
      const id = this.all.length
      return (this.all[id] = new Stretch(id, fares, origin, changes, visited, this.tariff))
    })
  }
}
