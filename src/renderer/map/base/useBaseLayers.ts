import { computed, onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { call } from '../../state/host/client'
import { useNotices } from '../../state/notices'
import { usePreferences } from '../../state/preferences'
import { type View, withoutStrays } from '../camera'
import type { MapLayer } from '../layer'
import type { XY } from '../mercator'
import type { MapSurface } from '../surface'
import { NameLayer } from './nameLayer'
import { PaintedLayer } from './paintedLayer'
import { useBaseMap } from './store'
import { StrayLayer } from './strayLayer'

/** The layers that come of the project's streets, each left out while it is not shown. */
export function useBaseLayers(
  surface: MapSurface,
  obstacles: (view: View) => XY[],
): Readonly<Ref<Record<'ground' | 'names' | 'strays', MapLayer[]>>> {
  const baseMap = useBaseMap()
  const preferences = usePreferences()
  const notices = useNotices()
  const ground = shallowRef<PaintedLayer | null>(null)
  let [isAsked, isClosed] = [false, false]

  watch(
    () => baseMap.shown,
    async (shown) => {
      if (!shown || isAsked) return
      isAsked = true
      try {
        const features = await call('streets.baseMap', null)
        if (!isClosed) ground.value = new PaintedLayer({ features }, notices.report)
      } catch (error) {
        isAsked = false
        if (!isClosed) notices.report(error)
      }
    },
    { immediate: true },
  )
  watch(
    [ground, () => preferences.palette.isDark],
    ([layer, isDark]) => layer?.setLook({ theme: isDark ? 'dark' : 'light' }),
    { flush: 'sync' },
  )
  onScopeDispose(() => {
    isClosed = true
    ground.value?.close()
  })

  const strays = computed(() =>
    baseMap.showsStrays ? new StrayLayer(baseMap.strays, preferences.palette) : null,
  )
  watch(
    () => baseMap.showsStrays,
    () =>
      strays.value?.strays.length && surface.glideTo(surface.view.fitted(withoutStrays(strays.value.strays))),
  )

  return computed(() => {
    const shown = baseMap.shown && ground.value
    return {
      ground: shown ? [shown] : [],
      names: shown ? [new NameLayer(shown, preferences.palette, obstacles)] : [],
      strays: strays.value ? [strays.value] : [],
    }
  })
}
