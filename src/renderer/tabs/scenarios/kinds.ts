import {
  Coins,
  FileArchive,
  Gauge,
  MapPinOff,
  MapPinPlus,
  Move,
  MoveRight,
  Percent,
  Route,
  RouteOff,
  Scissors,
  SkipForward,
  Spline,
  Timer,
} from '@lucide/vue'
import type { Component } from 'vue'
import type { Change } from '../../../shared/scenario'

export type Kind = Change['kind']
export type { ChangeOf } from '../../../shared/scenario'

/** In the order in which they are offered. */
export const KINDS: Record<Kind, { title: string; icon: Component }> = {
  fares: { title: 'Edit the fares', icon: Coins },
  'scale-fares': { title: 'Raise or lower all fares', icon: Percent },
  'fare-structure': { title: 'Use an r5r fare structure', icon: FileArchive },
  'add-route': { title: 'Draw a new route', icon: Route },
  reroute: { title: 'Reroute a route', icon: Spline },
  'extend-route': { title: 'Extend a route', icon: MoveRight },
  'shorten-route': { title: 'Shorten a route', icon: Scissors },
  'skip-stops': { title: 'Skip a route’s stops', icon: SkipForward },
  headway: { title: 'Set a route’s headway', icon: Timer },
  pace: { title: 'Change a route’s speed', icon: Gauge },
  'price-routes': { title: 'Price unpriced routes', icon: Coins },
  'remove-route': { title: 'Remove a route', icon: RouteOff },
  'add-stop': { title: 'Add a stop', icon: MapPinPlus },
  'move-stop': { title: 'Move a stop', icon: Move },
  'close-stop': { title: 'Close a stop', icon: MapPinOff },
}
