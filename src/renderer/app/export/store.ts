import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import {
  type Format,
  FORMATS,
  FORMATS_WITH_FINDINGS,
  LONGEST_PRINTED_LIST,
  type Paper,
  PAPERS,
  usualPaper,
} from '../../../shared/reportFormats'
import { call } from '../../state/host/client'
import { deliver } from '../../state/host/deliver'
import { useNotices } from '../../state/notices'
import { useProject } from '../../state/project'
import { useTabs } from '../../state/tabs'
import { isText, useRemembered } from '../../state/useRemembered'
import { useWork } from '../../state/work'
import { exportExtent } from './extent'
import { FORMAT_CHOICES } from './formats'
import { printReport } from './print'

export const LONGEST = { title: 300, notes: 20_000, list: 100_000_000 }

interface ExportInputs {
  title: string
  notes: string
  format: Format
  paper: Paper
  figure: 'chart' | 'map'
  /** How long a list may be on pages, and in data. */
  pagesLimit: number
  dataLimit: number
  auditsAllStops: boolean
}

const isLimit = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0

export const useExport = defineStore('export', () => {
  const project = useProject()
  const tabs = useTabs()
  const work = useWork()
  const notices = useNotices()
  const { inputs, change, preview } = useRemembered<ExportInputs>('export', {
    title: ['', isText],
    notes: ['', isText],
    format: ['pdf', (value) => FORMATS.some((format) => format === value)],
    paper: [usualPaper(navigator.language), (value) => PAPERS.some((paper) => paper === value)],
    figure: ['chart', (value) => value === 'map'],
    pagesLimit: [10, isLimit],
    dataLimit: [10_000, isLimit],
    auditsAllStops: [false, (value) => value === true],
  })
  const dialogOpen = ref(false)
  watch(
    () => project.current,
    () => (dialogOpen.value = false),
  )

  const exportable = computed(() => (project.network && tabs.current ? tabs.current.exportable() : null))
  const kind = computed(() => FORMAT_CHOICES[inputs.value.format].kind)
  /** Whether the report names the findings that a scenario adds. */
  const namesAdded = computed(
    () =>
      project.overview?.kind === 'timetable' &&
      ['comparison', 'impact'].includes(exportable.value?.subject.kind ?? '') &&
      FORMATS_WITH_FINDINGS.includes(inputs.value.format),
  )
  const longestList = computed(() => (inputs.value.format === 'pdf' ? LONGEST_PRINTED_LIST : LONGEST.list))
  const limit = computed(() =>
    Math.min(inputs.value[kind.value === 'data' ? 'dataLimit' : 'pagesLimit'], longestList.value),
  )
  /** "the first 20 of 31 journeys", where that is known and the format lists any. */
  const extent = computed(() => {
    const points = exportable.value?.points ?? []
    return points.length > 0 && kind.value !== 'picture' ? exportExtent(points, limit.value) : null
  })

  /** What was typed is kept, whether or not anything is exported. */
  function close(): void {
    change({})
    dialogOpen.value = false
  }

  async function write(): Promise<void> {
    close()
    if (!exportable.value) return
    const { title, notes, format, paper, figure } = inputs.value
    const request = {
      subject: exportable.value.subject,
      format,
      title,
      notes,
      paper,
      limit: limit.value,
      auditsAllStops: (namesAdded.value && inputs.value.auditsAllStops) || undefined,
      figure: kind.value === 'picture' ? figure : undefined,
      locale: new Intl.NumberFormat().resolvedOptions().locale,
    }
    const what =
      kind.value === 'picture' ? `the ${figure}` : (kind.value === 'data' && extent.value) || 'the report'
    const titles = { title: 'Exporting', failureTitle: `Could not export ${exportable.value.name}` }
    const exported = await work.run(titles, (task) => call('report.export', request, task))
    if (!exported) return
    const { delivery, toPrint, warnings } = exported
    if (toPrint && delivery.kind === 'download') return printReport(delivery.url).catch(notices.report)
    notices.tell(`Exported ${what} to ${deliver(delivery)}`)
    warnings.forEach(notices.tell)
  }

  return {
    inputs,
    dialogOpen,
    exportable,
    kind,
    namesAdded,
    limit,
    longestList,
    extent,
    possible: computed(() => exportable.value !== null),
    change,
    preview,
    begin: () => (dialogOpen.value = true),
    close,
    write,
  }
})
