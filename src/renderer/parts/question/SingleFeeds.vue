<script setup lang="ts">
import { computed } from 'vue'
import { useProject } from '../../state/project'
import { useQuestion } from '../../state/question'

/**
 * The way out where feeds cannot be searched together, as when their currencies differ. `choose` takes the choice
 * in place of the question.
 */
const props = defineProps<{ choose?: (feeds: string[]) => void }>()
const project = useProject()
const question = useQuestion()
const feeds = computed(
  () => (props.choose ? undefined : question.settings.feeds) ?? project.overview?.feeds ?? [],
)
</script>

<template>
  <template v-if="feeds.length > 1">
    <button v-for="feed in feeds" :key="feed" class="button" @click="(choose ?? question.setFeeds)([feed])">
      Use only {{ feed }}
    </button>
  </template>
</template>
