<script setup lang="ts">
import { X } from '@lucide/vue'
import { formatTrips, type IdToMatch, type MatchTarget } from '../../../shared/ridership'
import SearchField from '../../ui/SearchField.vue'

export type Found = MatchTarget & { key: string }

defineProps<{
  entry: IdToMatch
  /** Other ids that stand for the same place. */
  sharedWith: string[]
  find: (text: string) => Promise<Found[]>
}>()
const emit = defineEmits<{ match: [target: string | null] }>()

const titleOf = ({ id, name }: MatchTarget): string => (id === null || id === name ? name : `${name} (${id})`)
</script>

<template>
  <tr>
    <th scope="row" :title="entry.line === null ? undefined : `First at line ${entry.line}`">
      {{ entry.id }}
    </th>
    <td class="figures trips muted">{{ formatTrips(Math.round(entry.trips)) }}</td>
    <td class="target">
      <SearchField
        :label="`${entry.id} stands for`"
        :chosen="entry.match && { key: entry.match.target, name: titleOf(entry.match) }"
        :find
        list-label="Matching stops and places"
        none="No stop or place has such a name."
        placeholder="Unknown"
        @choose="emit('match', $event.target)"
        @clear="emit('match', null)"
      >
        <template #default="{ item }">{{ titleOf(item) }}</template>
        <template v-if="entry.match" #after>
          <button
            class="icon-button"
            :aria-label="`Undo the match of ${entry.id}`"
            @click="emit('match', null)"
          >
            <X :size="14" />
          </button>
        </template>
      </SearchField>
    </td>
    <td>
      <div class="guesses">
        <button
          v-for="guess in entry.guesses"
          :key="guess.target"
          class="guess small one-line"
          :title="titleOf(guess)"
          :aria-label="`Match ${entry.id} to ${titleOf(guess)}`"
          @click="emit('match', guess.target)"
        >
          {{
            entry.guesses.filter(({ name }) => name === guess.name).length > 1 ? titleOf(guess) : guess.name
          }}
        </button>
        <span v-if="sharedWith.length > 0" class="small">The same place as {{ sharedWith.join(', ') }}</span>
      </div>
    </td>
  </tr>
</template>

<style scoped>
th,
td {
  padding: 3px 10px 3px 0;
  border-top: 1px solid var(--line);
  text-align: left;
}
th {
  font-weight: 600;
  overflow-wrap: break-word;
  max-width: 180px;
}
.trips {
  text-align: right;
}
.target {
  --matches-height: 180px;
  width: 250px;
}
.target :deep(.field-label) {
  position: absolute;
  clip-path: inset(50%);
}
.icon-button {
  flex: none;
  width: 24px;
  height: 24px;
}
.guesses {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.guess {
  max-width: 200px;
  padding: 3px 9px;
  border: 1px dashed var(--line-strong);
  border-radius: 12px;
  background: none;
  color: inherit;
  cursor: pointer;
}
.guess:hover {
  background: var(--accent-wash);
}
</style>
