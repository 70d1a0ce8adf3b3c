import { computed } from 'vue'
import { positionsOf } from '../../map/mercator'
import { showScene } from '../../map/scene'
import { usePreferences } from '../../preferences/store'
import { useQuestion } from '../../question/store'
import { useLasting } from '../../ui/useLasting'
import { useJourneys } from '../journeys'
import { useAnswer } from '../store'
import { SharesLayer } from './layer'
import SharesLegend from './SharesLegend.vue'
import { useShares } from './store'

const STALE_DELAY_MS = 150

/** Puts the switch for shares on the map, and the shares in place of the journey while it is on. */
export function showShares(): void {
  const shares = useShares()
  const journeys = useJourneys()
  const answers = useAnswer()
  const question = useQuestion()
  const preferences = usePreferences()
  const isOutdated = useLasting(() => answers.isStale, STALE_DELAY_MS)
  const layer = computed(
    () =>
      shares.current &&
      new SharesLayer(
        shares.current,
        preferences.palette,
        isOutdated.value,
        positionsOf(Object.values(question.places)),
      ),
  )

  showScene(() => {
    if (!journeys.wanted) return {}
    if (!shares.shown) return { overlay: SharesLegend }
    return {
      overlay: SharesLegend,
      journey: false,
      dimmed: true,
      over: layer.value ? [layer.value] : [],
      hover(spot) {
        const used = (spot && layer.value?.usedAt(spot.pixel, spot.view)) ?? []
        shares.hovered = spot && used.length > 0 ? { used, pixel: spot.pixel, size: spot.view.size } : null
      },
    }
  })
}
