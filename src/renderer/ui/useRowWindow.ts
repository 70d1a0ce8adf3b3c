import { useElementSize, useEventListener } from '@vueuse/core'
import { computed, ref, type ComputedRef, type Ref } from 'vue'

export const ROW_HEIGHT = 26
const SPARE_ROWS = 6

export interface RowWindow {
  /** The rows in view, and a few on either side. */
  visible: ComputedRef<number[]>
  /** How many rows fit. */
  page: ComputedRef<number>
  reveal(row: number): void
}

/** Follows the scrolling of `count` rows under one row of headings that stays in place. */
export function useRowWindow(scroller: Readonly<Ref<HTMLElement | null>>, count: () => number): RowWindow {
  const { height } = useElementSize(scroller)
  const top = ref(0)
  useEventListener(scroller, 'scroll', () => (top.value = scroller.value?.scrollTop ?? 0), { passive: true })

  const page = computed(() => Math.max(1, Math.floor(height.value / ROW_HEIGHT) - 1))
  const visible = computed(() => {
    const first = Math.max(0, Math.floor(top.value / ROW_HEIGHT) - SPARE_ROWS)
    const end = Math.min(count(), first + page.value + 2 * SPARE_ROWS)
    return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index)
  })

  function reveal(row: number): void {
    if (!scroller.value) return
    const least = (row + 2) * ROW_HEIGHT - height.value
    top.value = scroller.value.scrollTop = Math.max(0, Math.min(row * ROW_HEIGHT, Math.max(least, top.value)))
  }

  return { visible, page, reveal }
}
