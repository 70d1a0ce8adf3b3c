<script setup lang="ts">
import { computed } from 'vue'
import { useProject } from '../../state/project'
import { versionsAmong, type Version } from './versions'

/** Warns while `feeds`, or else all feeds, hold versions of one feed. The slot offers the ways out. */
const props = defineProps<{ feeds: string[] | undefined }>()
defineSlots<{ default(props: { versions: Version[] }): unknown }>()
const project = useProject()
const versions = computed(() =>
  versionsAmong(project.current?.sources ?? [], project.overview?.versions ?? [], props.feeds),
)
const names = computed(() => new Intl.ListFormat('en').format(versions.value.map(({ name }) => name)))
</script>

<template>
  <div v-if="versions.length > 0" class="versions callout warning small" role="note">
    <p>{{ names }} look like versions of one feed. They run together until you choose.</p>
    <slot :versions />
  </div>
</template>

<style scoped>
.versions {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 14px;
  overflow-wrap: anywhere;
}
</style>
