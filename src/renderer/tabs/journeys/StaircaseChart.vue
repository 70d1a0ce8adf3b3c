<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { LineChart, ScatterChart } from 'echarts/charts'
import { GraphicComponent, GridComponent } from 'echarts/components'
import { init, use, type EChartsType } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { computed, onBeforeUnmount, useId, useTemplateRef, watchPostEffect } from 'vue'
import type { Answer, Point } from '../../../shared/answer'
import { boxAround, type Box } from '../../../charts/boxes'
import { staircaseOption } from '../../../charts/staircase'
import { FONT_SIZE } from '../../../charts/staircaseLabels'
import { layOutStaircase } from '../../../charts/staircaseLayout'
import { formatJourneyCount } from '../../../shared/format'
import { unitFormat } from '../../../shared/formatUnits'
import { useSelection } from '../../parts/answer/selection'
import { usePreferences } from '../../state/preferences'
import { textWidth } from '../../ui/textWidth'
import BudgetHandles from './budget/BudgetHandles.vue'
import { useBudget } from './budget/store'

use([LineChart, ScatterChart, GraphicComponent, GridComponent, SVGRenderer])

const props = defineProps<{ answer: Answer }>()
const selection = useSelection()
const budget = useBudget()
const preferences = usePreferences()
const name = useId()
const drawing = useTemplateRef('drawing')
const { width, height } = useElementSize(drawing)
let chart: EChartsType | undefined

const measure = (text: string, bold: boolean): number =>
  textWidth(text, `${bold ? 600 : 400} ${FONT_SIZE}px ${preferences.palette.font}`)

const layout = computed(() => {
  if (width.value === 0) return null
  return layOutStaircase(props.answer, { width: width.value, height: height.value, measure })
})

watchPostEffect(() => {
  if (!drawing.value || !layout.value) return
  const { font, surface, text, muted, line, accent } = preferences.palette
  const palette = { font, background: surface, text, mutedText: muted, grid: line, accent }
  const size = { width: width.value, height: height.value }
  chart ??= init(drawing.value, null, { renderer: 'svg', ...size })
  if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) chart.resize(size)
  chart.setOption(
    staircaseOption(props.answer, layout.value, palette, selection.choice.point, budget.current),
    true,
  )
})
onBeforeUnmount(() => chart?.dispose())

const format = computed(() => unitFormat(props.answer))
const describe = (point: Point): string =>
  `${format.value.pointTime(point.time)}, ${format.value.cost(point.cost)}, ${formatJourneyCount(point)}`

function position({ x, y, width, height }: Box): Record<string, string> {
  return { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` }
}
</script>

<template>
  <div class="chart">
    <div ref="drawing" class="drawing" aria-hidden="true" data-testid="staircase" />
    <BudgetHandles v-if="layout && budget.current" :units="answer" :budget="budget.current" :layout />
    <!-- The drawing takes no input. Radio buttons lie over its points, for mouse and keyboard alike. -->
    <div v-if="layout" role="radiogroup" aria-label="Points">
      <label
        v-for="label in layout.labels.filter(({ kind }) => kind === 'point')"
        :key="label.point"
        :for="`${name}-${label.point}`"
        :style="position(label)"
        :title="describe(answer.points[label.point])"
      />
      <input
        v-for="(point, index) in answer.points"
        :id="`${name}-${index}`"
        :key="index"
        type="radio"
        :name
        :style="position(boxAround(layout.spots[index], 12))"
        :checked="index === selection.choice.point"
        :aria-label="describe(point)"
        :title="describe(point)"
        @change="selection.choosePoint(index)"
      />
    </div>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: none;
  height: clamp(200px, 33vh, 380px);
  margin: 0 4px 4px 12px;
}
.drawing {
  position: absolute;
  inset: 0;
}
label,
input {
  position: absolute;
  cursor: pointer;
}
input {
  padding: 3px;
  border-radius: 50%;
  outline-offset: -1px;
  appearance: none;
}
input:hover,
input:checked {
  background: var(--accent) content-box;
  opacity: 0.2;
}
input:focus-visible {
  background: none;
  opacity: 1;
}
</style>
