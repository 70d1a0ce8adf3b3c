<script setup lang="ts">
import { FIGURE_TITLES, type Figure } from '../../shared/figures'

const FIGURES = (Object.keys(FIGURE_TITLES) as Figure[]).sort()

const emit = defineEmits<{ choose: [figure: Figure] }>()
</script>

<template>
  <div>
    <ul>
      <li v-for="figure in FIGURES" :key="figure">
        <button class="small" @click="emit('choose', figure)">
          <strong>Figure {{ figure }}</strong> <span class="muted">{{ FIGURE_TITLES[figure] }}</span>
        </button>
      </li>
    </ul>
    <p class="muted small">
      From Petra Mutzel and Lutz Oettershagen,
      <cite>On the Enumeration and Counting of Bicriteria Temporal Paths</cite>.
    </p>
  </div>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
  margin-bottom: 6px;
}
button {
  display: grid;
  grid-template-columns: 58px 1fr;
  align-items: center;
  gap: 4px;
  width: 100%;
  height: 100%;
  padding: 6px 10px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
  text-align: left;
}
button:hover {
  background: var(--accent-wash);
}
</style>
