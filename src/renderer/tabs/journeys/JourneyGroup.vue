<script setup lang="ts">
import { useId } from 'vue'
import { formatCount } from '../../../shared/format'
import type { UnitFormat } from '../../../shared/formatUnits'
import type { Alike } from './alike'
import JourneyHeading from './JourneyHeading.vue'

/** Frames the rows in its slot, if they are several. `isWhole`: no journey outside the list could belong to it. */
defineProps<{ alike: Alike; format: UnitFormat; isWhole: boolean }>()
const id = useId()
</script>

<template>
  <slot v-if="alike.length === 1" />
  <li v-else class="group">
    <p :id class="heading">
      <JourneyHeading :journey="alike[0].journey" :format />
      <span class="count muted small"
        >{{ formatCount(alike.length) }} alike{{ isWhole ? '' : ' so far' }}</span
      >
    </p>
    <ol :aria-labelledby="id">
      <slot />
    </ol>
  </li>
</template>

<style scoped>
.group {
  padding: 0 3px 3px;
  border: 1px solid var(--line);
  border-radius: 8px;
}
.heading {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 10px;
  padding: 7px 7px 4px;
}
.count {
  margin-left: auto;
}
</style>
