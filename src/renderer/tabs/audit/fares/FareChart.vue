<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { LineChart, ScatterChart } from 'echarts/charts'
import { GridComponent } from 'echarts/components'
import { init, use, type EChartsType } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import { fareScatterOption } from '../../../../charts/fareScatter'
import type { Audit, FareAxis } from '../../../../shared/audit'
import { usePreferences } from '../../../state/preferences'

use([LineChart, ScatterChart, GridComponent, SVGRenderer])

const props = defineProps<{ audit: Audit; axis: FareAxis }>()
const emit = defineEmits<{ point: [dot: number | null]; open: [dot: number] }>()
const preferences = usePreferences()
const drawing = useTemplateRef('drawing')
const { width, height } = useElementSize(drawing)
let chart: EChartsType | undefined

const dotOf = ({ value }: { value: unknown }): number => (value as number[])[2]

watchPostEffect(() => {
  if (!drawing.value || width.value === 0) return
  const { font, surface, text, muted, line, accent, destination } = preferences.palette
  const palette = {
    font,
    background: surface,
    text,
    mutedText: muted,
    grid: line,
    accent,
    outlier: destination,
  }
  const size = { width: width.value, height: height.value }
  if (!chart) {
    chart = init(drawing.value, null, { renderer: 'svg', ...size })
    chart.on('mouseover', (event) => emit('point', dotOf(event)))
    chart.on('mouseout', () => emit('point', null))
    chart.on('click', (event) => emit('open', dotOf(event)))
  }
  chart.resize(size)
  chart.setOption(fareScatterOption(props.audit, props.axis, palette), true)
})
onBeforeUnmount(() => chart?.dispose())
</script>

<template>
  <!-- The list of outliers under it serves the keyboard. -->
  <div ref="drawing" class="drawing" aria-hidden="true" data-testid="fare-chart" />
</template>

<style scoped>
.drawing {
  height: 250px;
  overflow: hidden;
}
</style>
