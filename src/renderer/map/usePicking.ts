import { useEventListener } from '@vueuse/core'
import { ref, shallowRef, type Ref } from 'vue'
import type { MapStop } from '../../shared/overview'
import { placeAt } from '../question/places'
import { useQuestion } from '../question/store'
import { unproject, type XY } from './mercator'
import { useScene, type Spot } from './scene'
import type { MapSurface } from './surface'
import type { Layers } from './useLayers'

/** The least time between the searches of a pin that is being dragged. */
const DRAG_MS = 120

export interface Picking {
  hovered: Ref<{ stop: MapStop; pixel: XY } | null>
  overPin: Ref<boolean>
}

/** Sets the origin and the destination from clicks, dragged pins and the Enter key. */
export function usePicking(surface: MapSurface, { stops, pins }: Layers, frame: HTMLElement): Picking {
  const question = useQuestion()
  const scene = useScene()
  const hovered: Picking['hovered'] = shallowRef(null)
  const overPin = ref(false)
  const { cy } = surface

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

  function pick(pixel: XY): void {
    if (scene.current.pick) scene.current.pick(spotAt(pixel))
    else question.setPlace(question.nextEnd, keyAt(pixel))
  }

  function hover(pixel: XY | null): void {
    scene.current.hover?.(pixel && spotAt(pixel))
    const found = scene.current.hover ? null : pixel && stops.stopAt(pixel)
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
    if (event.key === 'Enter') pick(view.toScreen(view.camera))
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
    moveLatest = () => question.change({ [end]: keyAt(pixel) })
  })
  pins.dropped.on(({ end, pixel }) => {
    moveLatest = null
    question.change({ [end]: keyAt(pixel) })
    // The pin snaps to its stop even where the place is the one that the drag had already set.
    surface.refresh()
  })

  return { hovered, overPin }
}
