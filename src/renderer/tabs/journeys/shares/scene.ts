import { computed } from 'vue'
import { positionsOf } from '../../../map/mercator'
import { useJourneys } from '../../../parts/answer/journeys'
import { useAnswer } from '../../../parts/answer/store'
import { showScene } from '../../../parts/scene'
import { usePreferences } from '../../../state/preferences'
import { useQuestion } from '../../../state/question'
import { useLasting } from '../../../ui/useLasting'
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
      traced: null,
      subject: layer.value?.positions,
      dimmed: true,
      over: layer.value ? [layer.value] : [],
      hover(spot) {
        const used = (spot && layer.value?.usedAt(spot.pixel, spot.view)) ?? []
        shares.hovered = spot && used.length > 0 ? { used, pixel: spot.pixel, size: spot.view.size } : null
      },
    }
  })
}
