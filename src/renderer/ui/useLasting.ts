import { ref, watch, type Ref } from 'vue'

/** True once the condition has held for `ms`, and false as soon as it ends: brief states then never flash by. */
export function useLasting(condition: () => boolean, ms: number): Ref<boolean> {
  const lasting = ref(false)
  watch(
    condition,
    (holds, _before, onCleanup) => {
      lasting.value = false
      if (!holds) return
      const timer = setTimeout(() => (lasting.value = true), ms)
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true },
  )
  return lasting
}
