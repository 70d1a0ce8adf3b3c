import { Coins, FileArchive, Gauge, MapPinOff, Percent, Route, RouteOff, Timer } from '@lucide/vue'
import type { Component } from 'vue'
import type { Change } from '../../../shared/scenario'

export type Kind = Change['kind']
export type ChangeOf<Of extends Kind> = Extract<Change, { kind: Of }>

/** In the order in which they are offered. */
export const KINDS: Record<Kind, { title: string; icon: Component }> = {
  fares: { title: 'Edit the fares', icon: Coins },
  'scale-fares': { title: 'Raise or lower all fares', icon: Percent },
  'fare-structure': { title: 'Use an r5r fare structure', icon: FileArchive },
  'add-route': { title: 'Draw a new route', icon: Route },
  headway: { title: 'Set a route’s headway', icon: Timer },
  pace: { title: 'Change a route’s speed', icon: Gauge },
  'price-routes': { title: 'Price unpriced routes', icon: Coins },
  'remove-route': { title: 'Remove a route', icon: RouteOff },
  'close-stop': { title: 'Close a stop', icon: MapPinOff },
}
