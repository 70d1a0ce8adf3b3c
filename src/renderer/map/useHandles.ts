import { useEventListener } from '@vueuse/core'
import { ref, watch, type Ref } from 'vue'
import type { HandleLayer } from './layers/handles'
import type { XY } from './mercator'
import type { Scene, Spot } from './scene'
import type { MapSurface } from './surface'

/** In pixels: how near a handle the pointer and the keyboard's sight must be, and how far a click may slip. */
const POINTER_REACH = 9
const SIGHT_REACH = 24
const SLIP = 4
const STEPS: Record<string, number> = { n: 1, p: -1 }

/** Moves and removes the handles of a scene's drawing, by mouse and by keys. Gives whether the pointer is over one. */
export function useHandles(
  surface: MapSurface,
  layer: HandleLayer,
  frame: HTMLElement,
  scene: Readonly<Ref<Scene>>,
  spotAt: (pixel: XY) => Spot,
): Ref<boolean> {
  const isOver = ref(false)
  let press: { index: number; pixel: XY } | null = null
  let visited = -1

  function hold(held: HandleLayer['held']): void {
    layer.held = held
    surface.repaint()
  }
  watch(
    () => scene.value.drawing?.handles ?? [],
    (handles) => {
      if (handles.length !== layer.handles.length) layer.held = press = null
      layer.handles = handles
      surface.repaint()
    },
    { immediate: true },
  )

  function pixelOf({ clientX, clientY }: MouseEvent): XY {
    const { left, top } = frame.getBoundingClientRect()
    return { x: clientX - left, y: clientY - top }
  }

  const apart = (a: XY, b: XY): number => Math.hypot(a.x - b.x, a.y - b.y)

  /** -1 where none is in reach. */
  function handleAt(pixel: XY, reach: number, view = surface.view): number {
    const distances = layer.handles.map(({ position }) => apart(view.toScreen(position), pixel))
    const least = Math.min(...distances)
    return least <= reach ? distances.indexOf(least) : -1
  }

  function remove(index: number): void {
    if (index >= 0 && layer.handles[index].look !== 'faint') scene.value.drawing?.remove?.(index)
  }

  // Cytoscape would pan the map, so it never sees a press on a handle.
  useEventListener(
    frame,
    'mousedown',
    (event) => {
      const index = event.button === 0 ? handleAt(pixelOf(event), POINTER_REACH) : -1
      if (index < 0) return
      event.stopPropagation()
      press = { index, pixel: pixelOf(event) }
    },
    { capture: true },
  )
  useEventListener('mousemove', (event) => {
    if (!scene.value.drawing) return void (isOver.value = false)
    const pixel = pixelOf(event)
    isOver.value = press !== null || handleAt(pixel, POINTER_REACH) >= 0
    if (press && (layer.held || apart(pixel, press.pixel) > SLIP))
      hold({ index: press.index, pixel: () => pixel })
  })
  useEventListener('mouseup', (event) => {
    if (!press) return
    const [{ index }, wasDragged, spot] = [press, layer.held !== null, spotAt(pixelOf(event))]
    press = null
    hold(null)
    if (wasDragged) scene.value.drawing?.move(index, spot)
    else scene.value.pick?.(spot)
  })
  useEventListener(frame, 'contextmenu', (event) => {
    const index = handleAt(pixelOf(event), POINTER_REACH)
    if (index >= 0) event.preventDefault()
    remove(index)
  })

  useEventListener(
    frame,
    'keydown',
    (event) => {
      const { drawing } = scene.value
      if (!drawing || event.ctrlKey || event.metaKey || event.altKey) return
      surface.settle()
      const [{ key }, { held }, { view }] = [event, layer, surface]
      const centre = view.toScreen(view.camera)
      const index = handleAt(centre, SIGHT_REACH)
      if (held && [' ', 'Enter', 'Escape'].includes(key)) {
        press = null
        hold(null)
        if (key !== 'Escape') drawing.move(held.index, spotAt(centre))
      } else if (key === ' ') {
        if (index >= 0) hold({ index, pixel: (now) => now.toScreen(now.camera) })
      } else if (!held && (key === 'Delete' || key === 'Backspace')) remove(index)
      else if (!held && key.toLowerCase() in STEPS && layer.handles.length > 0) {
        const { length } = layer.handles
        visited = (Math.max(visited + STEPS[key.toLowerCase()], -1) + length) % length
        surface.glideTo({ ...layer.handles[visited].position, zoom: view.camera.zoom })
      } else return
      event.preventDefault()
      event.stopImmediatePropagation()
    },
    { capture: true },
  )
  return isOver
}
