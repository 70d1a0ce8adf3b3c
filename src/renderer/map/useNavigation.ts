import { useEventListener, watchDebounced } from '@vueuse/core'
import { shallowRef, watch, type Ref } from 'vue'
import { useProject } from '../state/project'
import { useQuestion } from '../state/question'
import { boundsOf, isCamera, withoutStrays, type View } from './camera'
import { coversOf } from './layers/controls'
import { positionsOf, type World, type XY } from './mercator'
import { useMapRequests, type FitTarget } from './requests'
import type { Scene } from './scene'
import type { MapSurface } from './surface'
import { useFollowing } from './useFollowing'
import type { Layers } from './useLayers'

const SETTLE_MS = 150
const WHEEL_PIXELS_A_LEVEL = 240
const KEY_PAN = 120
/** The share of that with Shift held. */
const FINE_PAN = 0.1
const PANS: Record<string, XY> = {
  ArrowLeft: { x: -KEY_PAN, y: 0 },
  ArrowRight: { x: KEY_PAN, y: 0 },
  ArrowUp: { x: 0, y: -KEY_PAN },
  ArrowDown: { x: 0, y: KEY_PAN },
}
const ZOOMS: Record<string, number> = { '+': 1, '=': 1, '-': -1 }

export interface Navigation {
  view: Ref<View>
  zoom(levels: number): void
  fit(target: FitTarget): void
}

/** Moves the map by wheel, keys and requests, and keeps its camera in the project. */
export function useNavigation(
  surface: MapSurface,
  layers: Layers,
  frame: HTMLElement,
  controls: HTMLElement,
  scene: Readonly<Ref<Scene>>,
): Navigation {
  const project = useProject()
  const question = useQuestion()
  const network = withoutStrays(layers.stops.stops)

  const pins = (): World[] => positionsOf(Object.values(question.places))

  const targets: Record<FitTarget, () => World[]> = {
    network: () => network,
    places: pins,
    journey: () => [...pins(), ...layers.journey.positions],
    extent: () => scene.value.extent ?? [],
  }

  function fit(target: FitTarget): void {
    if (target === 'places' && layers.stops.isSmall && network.length > 1) return fit('network')
    const positions = targets[target]()
    const { view } = surface
    if (target !== 'network' && positions.length === 1) {
      if (!view.shows(positions[0])) surface.glideTo({ ...positions[0], zoom: view.camera.zoom })
    } else if (positions.length > 0) {
      const camera = view.fitted(positions, coversOf(controls))
      // Journeys seldom run straight, so two places get room around them.
      surface.glideTo(target === 'places' ? { ...camera, zoom: camera.zoom - 0.4 } : camera)
    }
  }

  const zoom = (levels: number): void => surface.glideTo(surface.destination.zoomed(levels))

  // Cytoscape's own wheel zoom takes some twenty-five notches to double the scale.
  function onWheel(event: WheelEvent): void {
    event.preventDefault()
    event.stopPropagation()
    if (event.buttons !== 0) return
    const { left, top } = frame.getBoundingClientRect()
    // A pinch on a touchpad arrives as a fine wheel with Control held.
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 40) * (event.ctrlKey ? 4 : 1)
    const levels = Math.max(-1, Math.min(1, -pixels / WHEEL_PIXELS_A_LEVEL))
    surface.jumpTo(surface.view.zoomed(levels, { x: event.clientX - left, y: event.clientY - top }))
  }

  function onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    if (event.key in PANS) {
      const { x, y } = PANS[event.key]
      const share = event.shiftKey ? FINE_PAN : 1
      surface.glideTo(surface.destination.panned({ x: x * share, y: y * share }))
    } else if (event.key in ZOOMS) zoom(ZOOMS[event.key])
    else return
    event.preventDefault()
  }

  useEventListener(frame, 'wheel', onWheel, { capture: true, passive: false })
  useEventListener(frame, 'keydown', onKey)
  useMapRequests().fit.on(fit)

  const saved = project.recall('camera')
  if (isCamera(saved)) surface.jumpTo(saved)
  // The network may have moved since, as when a table's stops get their positions.
  const [seen, all] = [surface.view.bounds(), boundsOf(network)]
  const isLost =
    seen.right < all.left || seen.left > all.right || seen.bottom < all.top || seen.top > all.bottom
  if (network.length > 0 && (!isCamera(saved) || isLost)) surface.jumpTo(surface.view.fitted(network))

  const view = shallowRef(surface.view)
  surface.moved.on((now) => (view.value = now))
  let remembered = JSON.stringify(view.value.camera)
  watchDebounced(
    view,
    ({ camera }) => {
      if (surface.cy.destroyed() || JSON.stringify(camera) === remembered) return
      remembered = JSON.stringify(camera)
      project.remember('camera', camera)
    },
    { debounce: SETTLE_MS },
  )

  const met = new WeakSet<World[]>()
  watch(
    () => scene.value.extent,
    (extent) => {
      if (!extent?.length || met.has(extent)) return
      met.add(extent)
      // A user who is already looking closely at some of the places stays there.
      const { view } = surface
      const isClose = view.camera.zoom >= view.fitted(extent).zoom && extent.some((each) => view.shows(each))
      if (!isClose) fit('extent')
    },
    { immediate: true, flush: 'post' },
  )

  useFollowing(surface, layers, {
    frame,
    scene,
    covers: () => coversOf(controls),
    isRestored: isCamera(saved) && !isLost,
  })

  return { view, zoom, fit }
}
