<script setup lang="ts">
import type { WordTable } from '../../shared/impactTables'

/** A table with no rows is not shown. `marked` is a row that stands out. */
defineProps<{ label: string; table: WordTable; marked?: number }>()
</script>

<template>
  <table v-if="table.rows.length > 0" class="figure-table" :aria-label="label">
    <thead>
      <tr>
        <th
          v-for="(title, column) in table.head"
          :key="column"
          scope="col"
          :class="{ name: column > 0 }"
          :title
        >
          {{ title }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="([title, ...cells], row) in table.rows"
        :key="row"
        :aria-current="row === marked || undefined"
      >
        <th scope="row">{{ title }}</th>
        <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.figure-table tbody th {
  white-space: normal;
}
.figure-table [aria-current] > * {
  background: var(--accent-wash);
  font-weight: 600;
}
</style>
