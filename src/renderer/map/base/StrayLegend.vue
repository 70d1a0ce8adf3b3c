<script setup lang="ts">
import { computed } from 'vue'
import { useBaseMap } from './store'

const baseMap = useBaseMap()

const rows = computed(() =>
  [true, false].flatMap((isOff) => {
    const own = baseMap.strays.filter(({ metres }) => (metres === null) === isOff)
    const counts = (['stop', 'place'] as const).flatMap((kind) => {
      const count = own.filter((stray) => stray.kind === kind).length
      return count > 0 ? [`${count.toLocaleString()} ${kind}${count === 1 ? '' : 's'}`] : []
    })
    const text = `${counts.join(' and ')} ${isOff ? 'off the streets' : 'far from a street'}`
    return own.length > 0 ? [{ isOff, text }] : []
  }),
)
</script>

<template>
  <ul class="strays floating" aria-label="Stops away from the streets">
    <li v-for="{ isOff, text } in rows" :key="text"><span :class="{ off: isOff }" /> {{ text }}</li>
  </ul>
</template>

<style scoped>
.strays {
  position: absolute;
  bottom: 40px;
  left: 10px;
  padding: 6px 10px;
  font-size: 11px;
  line-height: 17px;
}
li {
  display: flex;
  align-items: center;
  gap: 7px;
}
span {
  width: 11px;
  height: 11px;
  box-sizing: border-box;
  border: 2px solid var(--destination);
  border-radius: 50%;
}
.off {
  background: var(--destination);
}
</style>
