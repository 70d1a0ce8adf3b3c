import type { Component } from 'vue'
import type { MapStop } from '../../shared/overview'
import type { Journey, Trace } from '../../shared/answer'
import type { End } from '../state/ends'
import type { View } from './camera'
import type { MapLayer } from './layer'
import type { World, XY } from './mercator'

export interface TracedJourney {
  journey: Journey
  trace: Trace
}

/** A place on the map under the pointer. */
export interface Spot {
  /** That of the stop, else of the coordinate. */
  key: string
  stop: MapStop | null
  pixel: XY
  view: View
}

export interface Handle {
  position: World
  /** A `faint` one is no point of the drawing yet. Moving it makes one there, and it cannot be removed. */
  look: 'large' | 'small' | 'faint'
  color?: string
  /** Lines join it to these while it is being moved. */
  neighbours?: World[]
}

/** Points that the user can move and remove, by mouse and by keys. New ones come from the scene's `pick`. */
export interface Drawing {
  handles: Handle[]
  /** A handle was put down. */
  move(index: number, to: Spot): void
  remove?(index: number): void
}

/** What the map shows over the network, and what it does. Left empty, it has two pins, which clicks set. */
export interface Scene {
  /** Under the network's routes, and between its routes and its stops. */
  under?: MapLayer[]
  over?: MapLayer[]
  /** Over the stops, with a pick of the space for labels before theirs. */
  above?: MapLayer[]
  /** The stops' names that those layers write, and the map then does not. */
  named?: string[]
  /** The journey to draw. */
  traced?: TracedJourney | null
  /** That journey is about to be replaced, and turns grey. */
  stale?: boolean
  /** The places that the scene is about, where those are not the network's. The map moves in on each new list once. */
  extent?: World[]
  /** What the map keeps in view where there is no journey. */
  subject?: World[]
  /** Clicks build something up, so the map does not move on what they change. */
  holdsStill?: boolean
  dimmed?: boolean
  /** Colours stand for values, so the network is grey. */
  shaded?: boolean
  pins?: End[]
  /** What a click does, in words. Null shows nothing. */
  hint?: string | null
  /** In place of setting the origin or the destination. */
  pick?(spot: Spot): void
  drawing?: Drawing
  /** In place of the tip for a stop. Null when the pointer leaves. */
  hover?(spot: Spot | null): void
  /** Drawn over the map, for a legend or a tip. It fills the map and lets the pointer through. */
  overlay?: Component
}
