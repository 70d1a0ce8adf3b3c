<script setup lang="ts">
import { computed } from 'vue'
import { VERDICT_WORDS } from '../../../shared/equity'
import type { EquityRow } from '../../../shared/impactTables'
import { ratioInWords, testedChange } from '../../../shared/impactWords'

const props = defineProps<{ name: string; rows: EquityRow[] }>()
const isTested = computed(() => props.rows.some(({ test }) => test))
</script>

<template>
  <table class="figure-table" :aria-label="`${name} against everyone else`">
    <thead>
      <tr>
        <td />
        <th scope="col" class="group">{{ name }}</th>
        <th scope="col">Everyone else</th>
        <th v-if="isTested" scope="col">Ratio of changes</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ title, members, others, test } in rows" :key="title">
        <th scope="row">{{ title }}</th>
        <td>
          {{ members }}
          <div v-if="test" class="muted small">{{ testedChange(test.group) }}</div>
        </td>
        <td>
          {{ others }}
          <div v-if="test" class="muted small">{{ testedChange(test.others) }}</div>
        </td>
        <td v-if="isTested">
          <template v-if="test">
            {{ ratioInWords(test) }}
            <div class="small" :class="test.verdict === 'worse' ? 'worse' : 'muted'">
              {{ VERDICT_WORDS[test.verdict] }}
            </div>
          </template>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.figure-table :is(th, td) {
  vertical-align: top;
  white-space: normal;
}
.figure-table thead th.group {
  color: var(--text);
  font-weight: 600;
  overflow-wrap: anywhere;
}
.worse {
  color: var(--danger);
  font-weight: 600;
}
</style>
