import { defineStore } from 'pinia'
import { ref } from 'vue'
import { CallError, isCancellation, messageOf } from './host/client'

export interface Notice {
  kind: 'news' | 'failure'
  text: string
}

const NEWS_MS = 9000

/** Short messages over the window. News goes away by itself; a failure stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const notices = ref<Notice[]>([])

  function dismiss(text: string): void {
    notices.value = notices.value.filter((notice) => notice.text !== text)
  }

  function add(notice: Notice): void {
    dismiss(notice.text)
    notices.value.push(notice)
  }

  function tell(text: string): void {
    add({ kind: 'news', text })
    setTimeout(() => dismiss(text), NEWS_MS)
  }

  function warn(text: string): void {
    add({ kind: 'failure', text })
  }

  function report(error: unknown): void {
    if (isCancellation(error)) return
    if (!(error instanceof CallError)) console.error(error)
    add({ kind: 'failure', text: messageOf(error) })
  }

  return { notices, tell, warn, report, dismiss }
})
