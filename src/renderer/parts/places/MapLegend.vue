<script setup lang="ts">
import type { ColorClass } from '../../../charts/scales'

const SIGNS = { solid: '', hollow: '', plus: '+', cross: '×' }

/** `lines` are streets, which are too narrow to carry a sign. */
defineProps<{ title: string; note: string; classes: ColorClass[]; lines: boolean; grey: boolean }>()
</script>

<template>
  <div class="legend floating" role="group" aria-label="Legend" :inert="grey">
    <strong>{{ title }}</strong>
    <p v-if="note" class="muted">{{ note }}</p>
    <ul :class="{ outdated: grey, lines }">
      <li v-for="({ label, color, mark }, index) in classes" :key="index">
        <span
          class="swatch"
          :class="mark"
          :style="{ '--color': color }"
          :data-sign="SIGNS[mark]"
          aria-hidden="true"
        />
        {{ label }}
      </li>
    </ul>
  </div>
</template>

<style scoped>
.legend {
  position: absolute;
  right: 10px;
  bottom: 24px;
  max-width: 190px;
  padding: 7px 10px 8px;
  font-size: 11px;
  line-height: 15px;
  overflow-wrap: anywhere;
}
ul {
  margin-top: 4px;
}
li {
  display: flex;
  gap: 7px;
}
.swatch {
  display: grid;
  flex: none;
  place-items: center;
  width: 15px;
  background: var(--color);
  color: var(--surface);
  font-weight: 700;
}
.swatch::before {
  content: attr(data-sign);
}
.hollow {
  background: none;
}
.hollow::before {
  width: 8px;
  height: 8px;
  box-sizing: border-box;
  border: 1px solid var(--color);
  border-radius: 50%;
}
.lines .swatch {
  background: none;
}
.lines .swatch::before {
  content: '';
  width: 15px;
  height: 5px;
  border: none;
  border-radius: 3px;
  background: var(--color);
}
.lines .hollow::before {
  height: 2px;
  background: var(--line-strong);
}
</style>
