<script setup lang="ts">
import { formatAmountOf, formatCount } from '../../../shared/format'
import type { Problem } from '../../../shared/problem'

const OUTCOMES: Record<Problem['outcome'], string> = {
  skipped: 'Left out',
  repaired: 'Repaired',
  noted: 'Noted',
}

defineProps<{ problem: Problem }>()
</script>

<template>
  <li>
    <span class="outcome small" :class="problem.outcome">{{ OUTCOMES[problem.outcome] }}</span>
    <div>
      <p>{{ problem.what }} {{ problem.action }}</p>
      <p class="muted small">
        <strong>{{ problem.file }}</strong> · {{ formatAmountOf(problem.count, 'case') }}
      </p>
      <p v-for="({ line, detail }, index) in problem.examples" :key="index" class="muted small">
        {{ [line === null ? '' : `Line ${line}`, detail].filter(Boolean).join(': ') }}
      </p>
      <p v-if="problem.examples.length > 0 && problem.count > problem.examples.length" class="muted small">
        and {{ formatCount(problem.count - problem.examples.length) }} more
      </p>
    </div>
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 72px minmax(0, 1fr);
  align-items: start;
  gap: 12px;
  padding: 10px 0;
  border-top: 1px solid var(--line);
}
.outcome {
  padding: 1px 0;
  border-radius: 10px;
  background: var(--sunken);
  font-weight: 500;
  text-align: center;
}
.skipped {
  background: var(--warning-wash);
  color: var(--warning);
}
.repaired {
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
