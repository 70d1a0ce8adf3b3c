import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { Delivery } from '../../shared/api/files'
import { useAnswer } from '../answer/store'
import { call } from '../host/client'
import { useNotices } from '../notices/store'
import { useWork } from '../notices/work'
import { exportExtent } from './extent'

/** Journeys of each point. Where some point has more, the user is asked how many to write. */
export const USUAL_LIMIT = 10_000

/** Starts the download if there is one, and says where the file went. */
function deliver(delivery: Delivery): string {
  if (delivery.kind === 'saved') return delivery.path
  Object.assign(document.createElement('a'), { href: delivery.url, download: delivery.name }).click()
  return delivery.name
}

export const useExport = defineStore('export', () => {
  const answers = useAnswer()
  const work = useWork()
  const notices = useNotices()
  const dialogOpen = ref(false)
  const points = computed(() => answers.shown?.answer.points ?? [])
  const possible = computed(() => !answers.isStale && points.value.length > 0)

  async function writeCsv(limit: number): Promise<void> {
    dialogOpen.value = false
    if (!answers.shown) return
    const { question, answer } = answers.shown
    const titles = { title: 'Exporting journeys', failureTitle: 'Could not export the journeys' }
    const delivery = await work.run(titles, (task) => call('query.exportCsv', { question, limit }, task))
    if (delivery) notices.tell(`Exported ${exportExtent(answer.points, limit)} to ${deliver(delivery)}`)
  }

  async function begin(): Promise<void> {
    if (points.value.some((point) => BigInt(point.count) > USUAL_LIMIT)) dialogOpen.value = true
    else await writeCsv(USUAL_LIMIT)
  }

  return { dialogOpen, points, possible, begin, writeCsv }
})
