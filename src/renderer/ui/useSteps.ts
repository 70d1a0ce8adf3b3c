import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, type Ref } from 'vue'

const MOST_STEPS = 500

export interface Steps {
  canUndo: Readonly<Ref<boolean>>
  canRedo: Readonly<Ref<boolean>>
  /** To be called just before each edit. */
  record(): void
  undo(): void
  redo(): void
  clear(): void
}

/** Undo and redo for a value that is being edited, and is never changed in place. */
export function useSteps<Value>(get: () => Value, set: (value: Value) => void): Steps {
  const [done, undone] = [shallowRef<Value[]>([]), shallowRef<Value[]>([])]
  function shift(from: Ref<Value[]>, to: Ref<Value[]>): void {
    if (from.value.length === 0) return
    const value = from.value[from.value.length - 1]
    to.value = [...to.value, get()]
    from.value = from.value.slice(0, -1)
    set(value)
  }
  return {
    canUndo: computed(() => done.value.length > 0),
    canRedo: computed(() => undone.value.length > 0),
    record() {
      done.value = [...done.value, get()].slice(-MOST_STEPS)
      undone.value = []
    },
    undo: () => shift(done, undone),
    redo: () => shift(undone, done),
    clear: () => void (done.value = undone.value = []),
  }
}

/** Control+Z, and with Shift, for as long as the calling component lives. A text field keeps its own undo. */
export function useUndoKeys(go: (way: 'undo' | 'redo') => void, isActive = (): boolean => true): void {
  useEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== 'z') return
    if ((event.target instanceof HTMLInputElement && event.target.type === 'text') || !isActive()) return
    event.preventDefault()
    go(event.shiftKey ? 'redo' : 'undo')
  })
}
