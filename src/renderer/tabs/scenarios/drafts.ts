import type { Mode, Place } from '../../../shared/answer'
import type { ChangeContext } from '../../../shared/api/scenario'
import type { Change } from '../../../shared/scenario'
import type { ChangeOf, Kind } from './kinds'

const HOUR = 3600
const EARTH_RADIUS = 6_371_000
const NEW_ROUTE_COLORS = ['#b0009b', '#00897b', '#6a3de8', '#ef6c00', '#0277bd']

/** A route with a price whose fares a new route can share: one of its mode, if there is one. */
export function fareModelFor(mode: Mode, { routes }: ChangeContext): string | null {
  const priced = routes.filter(({ unpriced }) => !unpriced)
  return (priced.find((route) => route.mode === mode) ?? priced.at(0))?.key ?? null
}

/** A change to fill in. Its route or its stops are still to be chosen. */
export function draftOf(
  kind: Exclude<Kind, 'fare-structure' | 'price-routes'>,
  context: ChangeContext,
  others: Change[],
): Change {
  switch (kind) {
    case 'fares':
      return { kind, design: context.design }
    case 'scale-fares':
      return { kind, percent: 10 }
    case 'remove-route':
      return { kind, route: '' }
    case 'close-stop':
      return { kind, stop: '' }
    case 'add-stop':
      return { kind, id: '', name: '', lat: NaN, lon: NaN }
    case 'move-stop':
      return { kind, stop: '', lat: NaN, lon: NaN }
    case 'reroute':
    case 'extend-route':
      return { kind, route: '', stops: [], speed: null, dwell: 20, bothWays: true }
    case 'shorten-route':
      return { kind, route: '', at: '', end: '' }
    case 'skip-stops':
      return { kind, route: '', stops: [], saves: 20 }
    case 'pace':
      return { kind, route: '', percent: 10, dwell: null }
    case 'headway':
      return { kind, route: '', from: 7 * HOUR, until: 10 * HOUR, headway: 600 }
    case 'add-route': {
      const taken = others.flatMap((other) => (other.kind === kind ? [other.name] : []))
      let number = 1
      while (taken.includes(`N${number}`)) number++
      return {
        kind,
        name: `N${number}`,
        mode: 'bus',
        color: NEW_ROUTE_COLORS[taken.length % NEW_ROUTE_COLORS.length],
        stops: [],
        speed: 20,
        dwell: 20,
        bothWays: true,
        pricedLike: fareModelFor('bus', context),
        from: 6 * HOUR,
        until: 22 * HOUR,
        headway: 600,
      }
    }
  }
}

/** What a draft still needs, in words. */
export function lackOf(draft: Change): string | null {
  if ('route' in draft && draft.route === '') return 'Choose a route first.'
  if (draft.kind === 'close-stop' && draft.stop === '') return 'Choose a stop first.'
  if (draft.kind === 'add-route' && draft.stops.length < 2) return 'A route needs at least two stops.'
  return null
}

function metresBetween(a: Place | undefined, b: Place | undefined): number {
  if (!a || !b || a.lat === null || a.lon === null || b.lat === null || b.lon === null) return 0
  const [from, to, across] = [a.lat, b.lat, b.lon - a.lon].map((degrees) => (degrees * Math.PI) / 180)
  const chord = Math.sin((to - from) / 2) ** 2 + Math.cos(from) * Math.cos(to) * Math.sin(across / 2) ** 2
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(chord))
}

/** How far each stop is from the first, and when a run gets there. A station stands in for its platforms. */
export function progressAlong(
  { speed, dwell }: Pick<ChangeOf<'add-route'>, 'speed' | 'dwell'>,
  stops: (Place | undefined)[],
): { metres: number; seconds: number }[] {
  let metres = 0
  return stops.map((stop, call) => {
    metres += metresBetween(stops[call - 1], stop)
    return { metres, seconds: Math.round((metres * 3.6) / speed) + Math.max(0, call - 1) * dwell }
  })
}
