import { createEventHook } from '@vueuse/core'
import { defineStore } from 'pinia'

/** `places`: the origin and the destination. `extent`: that of the scene. */
export type FitTarget = 'network' | 'places' | 'journey' | 'extent'

/** What other parts of the window can ask of the map. */
export const useMapRequests = defineStore('map-requests', () => ({ fit: createEventHook<FitTarget>() }))
