import { defineStore } from 'pinia'
import { computed, onScopeDispose, shallowRef, watchEffect } from 'vue'
import type { Scene } from '../map/scene'
import { useJourneys } from './answer/journeys'
import { useAnswer } from './answer/store'

/** What the map is given: the chosen journey, unless the tab's scene sets `traced`, and the rest of that scene. */
export const useScene = defineStore('scene', () => {
  const answers = useAnswer()
  const journeys = useJourneys()
  const ofTab = shallowRef<Scene>({})
  const current = computed<Scene>(() => ({ traced: journeys.traced, stale: answers.isStale, ...ofTab.value }))
  return { ofTab, current }
})

/** Shows a scene for as long as the calling component lives. The map repaints whenever what `make` reads changes. */
export function showScene(make: () => Scene): void {
  const scene = useScene()
  let shown: Scene | undefined
  watchEffect(() => (scene.ofTab = shown = make()))
  onScopeDispose(() => scene.ofTab === shown && (scene.ofTab = {}))
}
