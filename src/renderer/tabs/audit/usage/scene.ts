import { type Component, computed, type ComputedRef, type Ref } from 'vue'
import { type LoadStrokes, loadStrokes } from '../../../../charts/loadMaps'
import type { LoadRow } from '../../../../shared/loads'
import { project } from '../../../map/mercator'
import { tipPosition } from '../../../map/tipPosition'
import { showScene } from '../../../parts/scene'
import { usePreferences } from '../../../state/preferences'
import { LoadsLayer } from './layer'
import { useLoads } from './store'

const MOST_IN_TIP = 4
const POINTED_WIDTH = 4

export function useStrokes(): ComputedRef<LoadStrokes | null> {
  const [store, preferences] = [useLoads(), usePreferences()]
  return computed(() => store.shown && loadStrokes(store.shown.loads, store.measure, preferences.theme))
}

/** Draws the segments, and marks those of the table's row that is pointed at. */
export function showLoads(overlay: Component, pointed: Readonly<Ref<LoadRow | undefined>>): void {
  const [store, preferences, strokes] = [useLoads(), usePreferences(), useStrokes()]
  const layer = computed(
    () =>
      strokes.value &&
      new LoadsLayer(strokes.value.strokes, store.isStale ? preferences.palette.muted : undefined),
  )
  const extent = computed(() =>
    store.shown?.loads.segments.flatMap(({ line = [] }) => line.slice(0, 1).map(project)),
  )
  const marks = computed(() => {
    const { from, to, stop } = pointed.value ?? {}
    const isMarked = (row: LoadRow): boolean =>
      stop
        ? [row.from?.key, row.to?.key].includes(stop.key)
        : row.from?.key === from?.key && row.to?.key === to?.key
    const all = store.opened ? [] : (strokes.value?.strokes ?? [])
    const marked = all
      .filter(({ row }) => isMarked(row))
      .map((each) => ({ ...each, width: Math.max(each.width, POINTED_WIDTH) }))
    return new LoadsLayer(marked, preferences.palette.text)
  })

  showScene(() => {
    const plain = { traced: null, pins: [], hint: null, pick() {} }
    if (!layer.value) return plain
    return {
      ...plain,
      overlay,
      extent: extent.value,
      dimmed: true,
      shaded: true,
      over: [layer.value, marks.value],
      hover(spot) {
        const rows = (spot && layer.value?.rowsAt(spot.pixel, spot.view).slice(0, MOST_IN_TIP)) ?? []
        store.hovered =
          spot && rows.length > 0 ? { rows, style: tipPosition(spot.pixel, spot.view.size) } : null
      },
    }
  })
}
