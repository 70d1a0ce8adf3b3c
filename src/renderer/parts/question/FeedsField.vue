<script setup lang="ts">
import { computed, useId } from 'vue'

/** An undefined `value` is all the feeds. */
const props = defineProps<{ feeds: string[]; value: string[] | undefined }>()
const emit = defineEmits<{ change: [feeds: string[] | undefined] }>()
const id = useId()
const chosen = computed(() => props.feeds.filter((feed) => props.value?.includes(feed) ?? true))

/** All of them is no choice at all, so that a feed added later counts too. */
function toggle(toggled: string): void {
  const feeds = props.feeds.filter((feed) => chosen.value.includes(feed) !== (feed === toggled))
  emit('change', feeds.length === props.feeds.length ? undefined : feeds)
}
</script>

<template>
  <div class="field" role="group" :aria-labelledby="id">
    <span :id class="field-label">Use the service of</span>
    <label v-for="feed in feeds" :key="feed" class="check">
      <input
        type="checkbox"
        :checked="chosen.includes(feed)"
        :disabled="chosen.length === 1 && chosen[0] === feed"
        @change="toggle(feed)"
      />
      {{ feed }}
    </label>
  </div>
</template>
