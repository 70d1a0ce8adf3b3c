import { cached } from '../../core/arrays'
import { type Caution, NONE } from '../../core/transit/feed'

/** A warning for the answers that use certain calls. Each is a constant, since kinds are told apart by identity. */
export type Doubt = Pick<Caution, 'bearsOn' | 'text'>

/** Gathers what is missing or doubtful, trip by trip, into few cautions. */
export class TripCautions {
  private readonly missing = new Map<string, Map<number, Set<number>>>()
  private readonly timed = new Map<string, Caution & Required<Pick<Caution, 'hours'>>>()
  private readonly doubts = new Map<Doubt, Map<number, Set<number>>>()

  /** `cause` follows a colon. The route or the service is `NONE` where it is not known. */
  miss(cause: string, { route, service }: { route: number; service: number }): void {
    const byService = cached(this.missing, cause, () => new Map<number, Set<number>>())
    const routes = cached(byService, service, () => new Set<number>())
    if (route !== NONE) routes.add(route)
  }

  /** The same for a trip that is known to keep within these times. Those of a route that begin in one hour are merged. */
  missBetween(
    cause: string,
    { route, service }: { route: number; service: number },
    from: number,
    until: number,
  ): void {
    const { hours } = cached(this.timed, `${cause} ${route} ${service} ${Math.floor(from / 3600)}`, () => ({
      bearsOn: 'service' as const,
      missing: cause,
      routes: [route],
      services: [service],
      hours: { from, until },
    }))
    hours.from = Math.min(hours.from, from)
    hours.until = Math.max(hours.until, until)
  }

  /** A doubt that is given no stops is about the whole route. */
  doubt(doubt: Doubt, route: number, stop?: number): void {
    const byRoute = cached(this.doubts, doubt, () => new Map<number, Set<number>>())
    const stops = cached(byRoute, route, () => new Set<number>())
    if (stop !== undefined) stops.add(stop)
  }

  list(services: readonly unknown[]): Caution[] {
    const missing = [...this.missing].flatMap(([cause, byService]) =>
      [...byService].map(([service, routes]): Caution => ({
        bearsOn: 'service',
        missing: cause,
        routes: [...routes],
        services: service === NONE ? [...services.keys()] : [service],
      })),
    )
    const doubts = [...this.doubts].flatMap(([doubt, byRoute]) =>
      [...byRoute].map(([route, stops]): Caution => ({
        ...doubt,
        routes: [route],
        ...(stops.size > 0 && { stops: [...stops] }),
      })),
    )
    return [...missing, ...this.timed.values(), ...doubts]
  }
}

/** For rows about changes at these stops, or with `NONE` at any. Such a row could also have made a journey possible. */
export const faultyChanges = (file: string, stops: ReadonlySet<number>): Caution => ({
  bearsOn: 'service',
  text: `Changes between rides may be wrong: some rows of ${file} could not be used. The import summary says why.`,
  ...(!stops.has(NONE) && { stops: [...stops] }),
})

export const ON_DEMAND_SERVICE = 'it runs on demand (GTFS-Flex)'

export const faultsIn = (table: string): string => `${table}.txt has faults`
