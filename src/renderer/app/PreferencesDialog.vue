<script setup lang="ts">
import { reactive, ref } from 'vue'
import type { Preferences } from '../../shared/api/app'
import { messageOf } from '../state/host/client'
import { usePreferences } from '../state/preferences'
import ModalDialog from '../ui/ModalDialog.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'

const THEMES: { value: Preferences['theme']; label: string }[] = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
]

const props = defineProps<{ initial: Preferences }>()
const store = usePreferences()
const theme = ref(props.initial.theme)
const streetMap = reactive({ ...props.initial.streetMap })
const failure = ref('')

function close(): void {
  store.dialogOpen = false
}

async function save(): Promise<void> {
  const address = streetMap.address.trim()
  if (!/^https?:\/\//.test(address) || !['{z}', '{x}', '{y}'].every((part) => address.includes(part))) {
    failure.value = 'The tile address must start with http:// or https://, and hold {z}, {x} and {y}.'
    return
  }
  try {
    await store.save({ theme: theme.value, streetMap: { ...streetMap, address } })
    close()
  } catch (error) {
    failure.value = messageOf(error)
  }
}
</script>

<template>
  <ModalDialog title="Preferences" @close="close">
    <form id="preferences" @submit.prevent="save">
      <SegmentedControl v-model="theme" label="Theme" :choices="THEMES" />
      <div>
        <h3>Online map</h3>
        <p class="muted small">
          While it is switched on, Farefront fetches tiles of the area in view from this address. Nothing else
          uses the network.
        </p>
      </div>
      <label class="field">
        <span class="field-label">Tile address</span>
        <span class="input"><input v-model="streetMap.address" spellcheck="false" maxlength="2000" /></span>
      </label>
      <label class="field">
        <span class="field-label">Attribution</span>
        <span class="input"><input v-model="streetMap.attribution" maxlength="500" /></span>
      </label>
      <p v-if="failure" class="callout danger" role="alert">{{ failure }}</p>
    </form>
    <template #actions>
      <button class="button" @click="close">Cancel</button>
      <button class="button primary" form="preferences">Save</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form {
  display: grid;
  gap: 14px;
}
h3 {
  margin-top: 6px;
  font-size: 13px;
}
</style>
