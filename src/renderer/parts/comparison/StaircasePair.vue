<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { LineChart, ScatterChart } from 'echarts/charts'
import { GraphicComponent, GridComponent } from 'echarts/components'
import { init, use, type EChartsType } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { computed, onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import { comparisonOption } from '../../../charts/comparison'
import { layOutComparison, SIDES, type Compared, type SidePoint } from '../../../charts/comparisonLayout'
import { FONT_SIZE } from '../../../charts/staircaseLabels'
import { usePreferences } from '../../state/preferences'
import { textWidth } from '../../ui/textWidth'

use([LineChart, ScatterChart, GraphicComponent, GridComponent, SVGRenderer])

/** Sides in the same units, on one pair of axes. Its points take clicks unless `chosen` is left out. */
const props = defineProps<{ compared: Compared; chosen?: SidePoint | null }>()
const emit = defineEmits<{ choose: [point: SidePoint] }>()
const preferences = usePreferences()
const drawing = useTemplateRef('drawing')
const { width, height } = useElementSize(drawing)
let chart: EChartsType | undefined

const measure = (text: string, bold: boolean): number =>
  textWidth(text, `${bold ? 600 : 400} ${FONT_SIZE}px ${preferences.palette.font}`)

const layout = computed(() =>
  width.value > 0
    ? layOutComparison(props.compared, { width: width.value, height: height.value, measure })
    : null,
)
const targets = computed(() =>
  SIDES.flatMap((side) =>
    (props.compared[side]?.points ?? []).flatMap((corner, point) => {
      if (!layout.value || props.chosen === undefined) return []
      const { x, y } = layout.value.spots[side][point]
      const title = `${props.compared[side]?.name}: ${layout.value.axes.format.point(corner)}`
      return [{ side, point, title, style: { left: `${x}px`, top: `${y}px` } }]
    }),
  ),
)

watchPostEffect(() => {
  if (!drawing.value || !layout.value) return
  const { font, surface, text, muted, line, accent } = preferences.palette
  const palette = { font, background: surface, text, mutedText: muted, grid: line, accent }
  const size = { width: width.value, height: height.value }
  chart ??= init(drawing.value, null, { renderer: 'svg', ...size })
  if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) chart.resize(size)
  chart.setOption(comparisonOption(props.compared, layout.value, palette, props.chosen), true)
})
onBeforeUnmount(() => chart?.dispose())
</script>

<template>
  <!-- The table of points says and does the same for the keyboard. -->
  <div class="chart" aria-hidden="true" data-testid="staircases">
    <div ref="drawing" class="drawing" />
    <span
      v-for="{ side, point, title, style } in targets"
      :key="`${side} ${point}`"
      class="target"
      :title
      :style
      @click="emit('choose', { side, point })"
    />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  height: var(--chart-height, clamp(190px, 30vh, 360px));
}
.drawing {
  position: absolute;
  inset: 0;
}
.target {
  position: absolute;
  width: 22px;
  height: 22px;
  margin: -11px;
  border-radius: 50%;
  cursor: pointer;
}
.target:hover {
  background: var(--accent);
  opacity: 0.2;
}
</style>
