<script setup lang="ts">
import type { SideTotal } from '../../shared/impactTables'

/** A column for each of the sides `names`. All but the first show their change from it. */
defineProps<{ label: string; names: string[]; rows: SideTotal[] }>()
</script>

<template>
  <div class="scroller" role="region" :aria-label="label" tabindex="0">
    <table class="figure-table">
      <thead>
        <tr>
          <td />
          <th v-for="(name, side) in names" :key="side" scope="col">
            {{ name }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ title, before, after } in rows" :key="title">
          <th scope="row">{{ title }}</th>
          <td>{{ before }}</td>
          <td v-for="({ figure, change }, side) in after" :key="side">
            <strong>{{ figure }}</strong>
            <div class="muted small">{{ change }}</div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}
.figure-table thead th {
  vertical-align: bottom;
  white-space: normal;
}
.figure-table tbody :is(th, td) {
  vertical-align: top;
}
</style>
