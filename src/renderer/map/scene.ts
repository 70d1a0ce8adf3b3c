import { defineStore } from 'pinia'
import { onScopeDispose, shallowRef, watchEffect, type Component } from 'vue'
import type { MapStop } from '../../shared/overview'
import type { TracedJourney } from '../answer/journeys'
import type { End } from '../question/places'
import type { View } from './camera'
import type { MapLayer } from './layer'
import type { World, XY } from './mercator'

/** A place on the map under the pointer. */
export interface Spot {
  /** That of the stop, else of the coordinate. */
  key: string
  stop: MapStop | null
  pixel: XY
  view: View
}

/** What a tab shows on the map, and what the map does for it. Whatever is left out is as for a journey. */
export interface Scene {
  /** Under the network's routes, and between its routes and its stops. */
  under?: MapLayer[]
  over?: MapLayer[]
  /** Over the stops, with a pick of the space for labels before theirs. */
  above?: MapLayer[]
  /** The stops' names that those layers write, and the map then does not. */
  named?: string[]
  /** Whether the chosen journey is drawn. */
  journey?: boolean
  /** In place of the chosen journey. */
  traced?: TracedJourney | null
  /** The places that the scene is about, where those are not the network's. The map moves in on each new list once. */
  extent?: World[]
  dimmed?: boolean
  pins?: End[]
  /** What a click does, in words. Null shows nothing. */
  hint?: string | null
  /** In place of setting the origin or the destination. */
  pick?(spot: Spot): void
  /** In place of the tip for a stop. Null when the pointer leaves. */
  hover?(spot: Spot | null): void
  /** Drawn over the map, for a legend or a tip. It fills the map and lets the pointer through. */
  overlay?: Component
}

/** The journey that a scene draws, given the chosen one. */
export function journeyIn({ journey, traced }: Scene, chosen: TracedJourney | null): TracedJourney | null {
  return journey === false ? null : traced === undefined ? chosen : traced
}

export const useScene = defineStore('scene', () => ({ current: shallowRef<Scene>({}) }))

/** Shows a scene for as long as the calling component lives. The map repaints whenever what `make` reads changes. */
export function showScene(make: () => Scene): void {
  const scene = useScene()
  let shown: Scene | undefined
  watchEffect(() => (scene.current = shown = make()))
  onScopeDispose(() => scene.current === shown && (scene.current = {}))
}
