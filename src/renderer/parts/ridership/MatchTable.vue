<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatCount } from '../../../shared/format'
import type { IdToMatch } from '../../../shared/ridership'
import { useProject } from '../../state/project'
import { fold } from '../../../shared/nameWords'
import { usePlaces } from '../places/store'
import { stopSearchOf } from '../question/stopSearch'
import MatchRow, { type Found } from './MatchRow.vue'

const PAGE = 100
const MOST_FOUND = 20

/** `sets` are the sets of places that an id may be matched to, besides the stops. */
const props = defineProps<{ ids: IdToMatch[]; sets: string[] }>()
const emit = defineEmits<{ match: [id: string, target: string | null] }>()
const project = useProject()
const places = usePlaces()
const shown = ref(PAGE)

const idsByTarget = computed(() => {
  const byTarget = new Map<string | undefined, string[]>()
  for (const { id, match } of props.ids)
    if (match) byTarget.set(match.target, [...(byTarget.get(match.target) ?? []), id])
  return byTarget
})

const sharedWith = ({ id, match }: IdToMatch): string[] =>
  (idsByTarget.value.get(match?.target) ?? []).filter((other) => other !== id).slice(0, 3)

async function find(text: string): Promise<Found[]> {
  const search = stopSearchOf(project.network?.stops ?? [])
  const [sets] = await Promise.all([Promise.allSettled(props.sets.map(places.load)), search.ready])
  const wanted = fold(text.trim())
  const zones = sets
    .flatMap((set) => (set.status === 'fulfilled' ? set.value.places : []))
    .filter(({ id, name }) => fold(`${id} ${name}`).includes(wanted))
    .sort((a, b) => Number(b.id === text.trim()) - Number(a.id === text.trim()))
    .slice(0, MOST_FOUND)
    .map(({ key, id, name }) => ({ key: `${id} ${key}`, target: id ?? key, id, name }))
  return [...search.find(text).map(({ key, id, name }) => ({ key, target: key, id, name })), ...zones]
}
</script>

<template>
  <table aria-label="Ids to match">
    <thead>
      <tr class="muted small">
        <th scope="col">Id</th>
        <th scope="col" class="trips">Trips to and from</th>
        <th scope="col">Stands for</th>
        <th scope="col">Guesses: click one to use it</th>
      </tr>
    </thead>
    <tbody>
      <MatchRow
        v-for="entry in ids.slice(0, shown)"
        :key="entry.id"
        :entry
        :shared-with="sharedWith(entry)"
        :find
        @match="emit('match', entry.id, $event)"
      />
    </tbody>
  </table>
  <button v-if="ids.length > shown" class="link" @click="shown += PAGE">
    Show more of the {{ formatCount(ids.length) }} ids
  </button>
</template>

<style scoped>
table {
  width: 100%;
  border-spacing: 0;
}
thead th {
  padding: 0 10px 4px 0;
  font-weight: 400;
  text-align: left;
  white-space: nowrap;
}
thead .trips {
  width: 1%;
  text-align: right;
}
</style>
