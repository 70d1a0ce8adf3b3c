import { onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import type { Coloring } from '../../../charts/placeMaps'
import type { StreetSample } from '../../../shared/baseMap'
import { PaintedLayer } from '../../map/base/paintedLayer'
import { useNotices } from '../../state/notices'
import { usePreferences } from '../../state/preferences'
import { greyed } from './layer'

/** The streets in the colours of the places that stand for them. Null where the places stand for none. */
export function useTintedStreets(
  sample: () => StreetSample | undefined,
  coloring: () => Coloring | undefined,
  grey: Readonly<Ref<boolean>>,
): Ref<PaintedLayer | null> {
  const preferences = usePreferences()
  const notices = useNotices()
  const layer = shallowRef<PaintedLayer | null>(null)
  watch(
    [sample, coloring, grey],
    ([streets, colors, isGrey], [before]) => {
      if (streets !== before) {
        layer.value?.close()
        layer.value = streets ? new PaintedLayer({ stretches: streets.stretches }, notices.report) : null
      }
      if (!colors) return
      layer.value?.setLook({
        classes: colors.values.map(colors.scale.classOf),
        colors: colors.scale.classes.map(({ color, mark }) =>
          mark === 'hollow' ? null : isGrey ? greyed(color, preferences.palette) : color,
        ),
      })
    },
    { immediate: true },
  )
  onScopeDispose(() => layer.value?.close())
  return layer
}
