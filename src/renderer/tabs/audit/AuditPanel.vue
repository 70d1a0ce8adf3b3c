<script setup lang="ts">
import { computed } from 'vue'
import type { NetworkMap, Overview } from '../../../shared/overview'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import { useAuditInputs } from './inputs'
import { useView, VIEWS } from './views'

defineProps<{ overview: Overview; network: NetworkMap }>()
const asked = useAuditInputs()
const view = computed(useView)
</script>

<template>
  <section class="results-panel" aria-label="Audit">
    <template v-if="view">
      <div class="run-part">
        <SegmentedControl
          label="Show"
          :choices="VIEWS"
          :model-value="view.value"
          @update:model-value="asked.change({ view: $event ?? view.value })"
        />
      </div>
      <component :is="view.panel" :key="view.value" :overview :network />
    </template>
  </section>
</template>
