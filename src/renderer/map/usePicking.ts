import { useEventListener } from '@vueuse/core'
import { ref, shallowRef, type Ref } from 'vue'
import type { MapStop } from '../../shared/overview'
import { placeAt, type End } from '../state/ends'
import { useProject } from '../state/project'
import { useQuestion } from '../state/question'
import { unproject, type XY } from './mercator'
import type { Scene, Spot } from './scene'
import type { MapSurface } from './surface'
import { useHandles } from './useHandles'
import type { Layers } from './useLayers'

/** The least time between the searches of a pin that is being dragged. */
const DRAG_MS = 120
/** How far in pixels a click reaches for a stop, where nothing else can be picked. */
const WIDE_REACH = 24

export interface Picking {
  hovered: Ref<{ stop: MapStop; pixel: XY } | null>
  overPin: Ref<boolean>
  overHandle: Ref<boolean>
  /** A table of connections has no walking, so its journeys begin and end at stops. */
  stopsOnly: boolean
}

/** Sets the origin and the destination from clicks, dragged pins and the Enter key. */
export function usePicking(
  surface: MapSurface,
  { stops, pins, handles }: Layers,
  frame: HTMLElement,
  scene: Readonly<Ref<Scene>>,
): Picking {
  const question = useQuestion()
  const hovered: Picking['hovered'] = shallowRef(null)
  const overPin = ref(false)
  const { cy } = surface
  const stopsOnly = useProject().overview?.kind === 'edges'

  /** The stop at a pixel, else its coordinate. */
  function keyAt(pixel: XY): string {
    const [lon, lat] = unproject(surface.view.toWorld(pixel))
    return stops.stopAt(pixel)?.stop.key ?? placeAt(lat, lon).key
  }

  const spotAt = (pixel: XY): Spot => ({
    key: keyAt(pixel),
    stop: stops.stopAt(pixel)?.stop ?? null,
    pixel,
    view: surface.view,
  })

  const overHandle = useHandles(surface, handles, frame, scene, spotAt)

  const pickableAt = (pixel: XY, reach = WIDE_REACH): string | undefined =>
    stopsOnly ? stops.stopAt(pixel, reach)?.stop.key : keyAt(pixel)

  function pick(pixel: XY, reach?: number): void {
    if (scene.value.pick) return scene.value.pick(spotAt(pixel))
    const key = pickableAt(pixel, reach)
    if (key !== undefined) question.setPlace(question.nextEnd, key)
  }

  function movePin(end: End, pixel: XY): void {
    const key = pickableAt(pixel)
    if (key !== undefined) question.change({ [end]: key })
  }

  function hover(pixel: XY | null): void {
    scene.value.hover?.(pixel && spotAt(pixel))
    const found = scene.value.hover ? null : pixel && stops.stopAt(pixel)
    if (found?.stop === hovered.value?.stop) return
    hovered.value = found && { stop: found.stop, pixel: surface.view.toScreen(found) }
  }

  cy.on('tap', (event) => {
    if (event.target === cy) pick(event.renderedPosition)
  })
  cy.on('mouseover mouseout', '.pin', (event) => (overPin.value = event.type === 'mouseover'))
  cy.on('mousemove', (event) => event.originalEvent.buttons === 0 && hover(event.renderedPosition))
  useEventListener(frame, 'mouseleave', () => hover(null))
  surface.moved.on(() => hover(null))

  useEventListener(frame, 'keydown', (event) => {
    const { view } = surface
    // The arrow keys move too far at a time to aim at a stop.
    if (event.key === 'Enter') pick(view.toScreen(view.camera), view.size.width)
  })

  let moveLatest: (() => void) | null = null
  pins.dragged.on(({ end, pixel }) => {
    hover(pixel)
    if (!moveLatest) {
      setTimeout(() => {
        moveLatest?.()
        moveLatest = null
      }, DRAG_MS)
    }
    moveLatest = () => movePin(end, pixel)
  })
  pins.dropped.on(({ end, pixel }) => {
    moveLatest = null
    movePin(end, pixel)
    // The pin snaps to its stop even where the place is the one that the drag had already set.
    surface.refresh()
  })

  return { hovered, overPin, overHandle, stopsOnly }
}
