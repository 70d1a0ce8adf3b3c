import { usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Preferences } from '../../shared/api/app'
import { applyTheme } from '../ui/palette'
import { call } from './host/client'

export const usePreferences = defineStore('preferences', () => {
  /** Null until the host has given them. */
  const current = shallowRef<Preferences | null>(null)
  const dialogOpen = ref(false)

  const systemIsDark = usePreferredDark()
  const theme = computed(() => {
    const chosen = current.value?.theme ?? 'system'
    return chosen !== 'system' ? chosen : systemIsDark.value ? 'dark' : 'light'
  })
  const palette = shallowRef(applyTheme(theme.value))
  watch(theme, (now) => (palette.value = applyTheme(now)))

  /** The host hears first, because it fetches tiles by these preferences. */
  async function save(preferences: Preferences): Promise<void> {
    await call('app.setPreferences', preferences)
    current.value = preferences
  }

  async function showStreetMap(shown: boolean): Promise<void> {
    if (current.value) await save({ ...current.value, streetMap: { ...current.value.streetMap, shown } })
  }

  return { current, theme, palette, dialogOpen, save, showStreetMap }
})
