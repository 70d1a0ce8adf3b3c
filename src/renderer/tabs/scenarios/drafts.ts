import type { Mode } from '../../../shared/answer'
import type { ChangeContext } from '../../../shared/api/scenario'
import { periodsFault, periodsOf } from '../../../shared/periods'
import type { Change } from '../../../shared/scenario'
import { hasStreets } from '../../state/streetNames'
import type { Kind } from './kinds'
import { isDrawn } from './lines'

const HOUR = 3600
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
      return {
        kind,
        route: '',
        stops: [],
        speed: null,
        dwell: 20,
        bothWays: true,
        alongStreets: hasStreets(),
      }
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
        alongStreets: hasStreets(),
        pricedLike: fareModelFor('bus', context),
        from: 6 * HOUR,
        until: 22 * HOUR,
        headway: 600,
      }
    }
  }
}

/** What a draft still needs, or why it cannot work, in words. */
export function lackOf(draft: Change): string | null {
  if ('route' in draft && draft.route === '') return 'Choose a route first.'
  if ('stop' in draft && draft.stop === '') return 'Choose a stop first.'
  if ('lat' in draft && Number.isNaN(draft.lat)) return 'Click the map where the stop is to be.'
  if (draft.kind === 'add-route' && draft.stops.length < 2) return 'A route needs at least two stops.'
  if (isDrawn(draft) && draft.stops.length < 2) return 'The line needs at least two stops.'
  if (draft.kind === 'skip-stops' && draft.stops.length === 0) return 'Choose a stop to skip.'
  if (draft.kind === 'shorten-route' && !(draft.at && draft.end))
    return 'Choose where the route turns, and the end that it gives up.'
  return 'until' in draft ? periodsFault(periodsOf(draft)) : null
}

/** The draft with the next stop that it asks for. A stop that is already skipped is called at again. */
export function withStopChosen(draft: Change, stop: string): Change {
  if ('stop' in draft) return { ...draft, stop }
  if (draft.kind === 'shorten-route')
    return draft.at === '' ? { ...draft, at: stop } : { ...draft, end: stop }
  if (draft.kind !== 'skip-stops') return draft
  const others = draft.stops.filter((each) => each !== stop)
  return { ...draft, stops: others.length < draft.stops.length ? others : [...others, stop] }
}

export const parseName = (text: string): string | null => (text.trim().length <= 200 && text.trim()) || null
