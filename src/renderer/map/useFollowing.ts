import { useEventListener } from '@vueuse/core'
import { computed, watch, type Ref } from 'vue'
import type { Box } from '../../charts/boxes'
import { boundsOf } from './camera'
import { positionsOf, type World } from './mercator'
import type { Scene } from './scene'
import type { MapSurface } from './surface'
import type { Layers } from './useLayers'

/** A first journey that could be shown this many levels closer is too small to be read. */
const SPECK_LEVELS = 2.5

interface Following {
  frame: HTMLElement
  scene: Readonly<Ref<Scene>>
  /** The controls and legends that lie over the map. */
  covers(): Box[]
  /** The camera is where the user left it. */
  isRestored: boolean
}

/**
 * Moves the map whenever what it shows changes and no longer fits. It never moves under a pressed pointer, nor while
 * the user works closely: drags one pin with the other out of view, or clicks or types in a scene that `holdsStill`.
 */
export function useFollowing(
  surface: MapSurface,
  { journey, pins }: Layers,
  { frame, scene, covers, isRestored }: Following,
): void {
  let isHeld = isRestored
  let press: { movesPin: boolean } | null = null

  const ends = (): World[] => positionsOf(Object.values(pins.places))

  function subject(): World[] {
    return scene.value.traced ? [...journey.positions, ...ends()] : (scene.value.subject ?? [])
  }

  function follow(): void {
    if (press || isHeld || surface.cy.destroyed()) return
    const [positions, view] = [subject(), surface.destination]
    // A legend grows and shrinks with a slider, and the map must not jump for a few places at its edge.
    if (view.holds(positions, scene.value.traced ? covers() : [])) return
    const { left, top, right, bottom } = boundsOf(positions)
    const camera = view.fitted(positions, covers())
    surface.glideTo(left === right && top === bottom ? { ...camera, zoom: view.camera.zoom } : camera)
  }

  /** Later journeys leave the map where it is, since the user may be clicking from place to place. */
  function moveInOnSpeck(): void {
    if (press || isHeld || surface.cy.destroyed()) return
    const view = surface.destination
    const camera = view.fitted(subject(), covers())
    if (camera.zoom - view.camera.zoom > SPECK_LEVELS) surface.glideTo(camera)
  }

  function release(): void {
    // The journey may have come during the drag. If the drop asks for another, that one is followed.
    if (press?.movesPin) requestAnimationFrame(() => scene.value.stale || follow())
    press = null
  }

  const early = { capture: true }
  useEventListener(
    'pointerdown',
    ({ target }) => {
      const isOnMap = frame.contains(target as Node)
      press = isOnMap ? { movesPin: false } : null
      isHeld = isOnMap && (scene.value.holdsStill ?? false)
    },
    early,
  )
  useEventListener(['pointerup', 'pointercancel'], release, early)
  useEventListener(
    'keydown',
    ({ target }) => (isHeld = frame.contains(target as Node) && (scene.value.holdsStill ?? false)),
    early,
  )
  pins.dragged.on(() => {
    if (!press || press.movesPin) return
    press.movesPin = true
    isHeld = !(ends().length > 1 ? ends() : subject()).every((position) => surface.view.shows(position))
  })

  // A scene is made anew at each repaint, so its subject counts as changed only where its bounds have.
  const bounds = computed(() => JSON.stringify(boundsOf(scene.value.subject ?? [])))
  watch([() => scene.value.traced, () => scene.value.extent, bounds], follow, { flush: 'post' })
  watch(
    () => Boolean(scene.value.traced),
    (isTraced) => isTraced && subject().length > 1 && moveInOnSpeck(),
    { flush: 'post' },
  )

  let before = surface.view
  surface.moved.on((view) => {
    const isResized = view.size.width !== before.size.width || view.size.height !== before.size.height
    if (isResized && before.holds(subject())) follow()
    before = view
  })
}
