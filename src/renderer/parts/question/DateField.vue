<script setup lang="ts">
import { CalendarDays } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { ref, useId } from 'vue'
import { formatDate } from '../../../shared/format'
import type { ServiceCalendar } from '../../../shared/overview'
import ServiceDays from './ServiceDays.vue'

defineProps<{ date: string; calendar: ServiceCalendar }>()
const emit = defineEmits<{ change: [date: string] }>()
const id = useId()
const open = ref(false)

function choose(date: string): void {
  open.value = false
  emit('change', date)
}
</script>

<template>
  <div class="field">
    <span :id class="field-label">Date</span>
    <PopoverRoot v-model:open="open">
      <PopoverTrigger class="input" :aria-labelledby="`${id} ${id}-value`">
        <CalendarDays :size="16" class="muted" />
        <span :id="`${id}-value`">{{ formatDate(date, 'weekday') }}</span>
      </PopoverTrigger>
      <PopoverPortal>
        <PopoverContent class="date-popover floating" align="start" :side-offset="4" @open-auto-focus.prevent>
          <ServiceDays :date :calendar @choose="choose" />
        </PopoverContent>
      </PopoverPortal>
    </PopoverRoot>
  </div>
</template>

<style>
.date-popover {
  z-index: 20;
  padding: 10px;
}
</style>
