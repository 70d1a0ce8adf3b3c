import { app, BrowserWindow } from 'electron'
import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Task } from '../../../core/task'
import { markup } from '../../../shared/markup'
import type { PageToPrint } from '../../session/host'
import { whileWanted } from '../../../system/waiting'

/** Chromium puts the numbers in the elements of these classes, and draws it all a third larger than the page. */
const footerOf = (title: string): string =>
  markup`<div style="display:flex;gap:8mm;width:100%;margin:0 12mm 2mm;color:#566572;text-rendering:geometricPrecision;font:7.5px Inter,'Segoe UI','Helvetica Neue',Arial,sans-serif"><span style="flex:1;overflow:hidden;white-space:nowrap;text-overflow:ellipsis">${title}</span><span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span></div>`
    .text

/** Prints in a hidden window that runs no script and shares no storage with the app's. */
export async function printPdf(
  { path, paper, title }: PageToPrint,
  task: Pick<Task, 'checkpoint'>,
): Promise<Uint8Array> {
  const window = new BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, javascript: false, spellcheck: false, partition: 'print' },
  })
  window.webContents.session.setSpellCheckerEnabled(false)
  async function print(): Promise<Uint8Array> {
    await window.loadFile(path)
    return window.webContents.printToPDF({
      pageSize: paper,
      preferCSSPageSize: true,
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: footerOf(title),
    })
  }
  try {
    return await whileWanted(print(), task)
  } finally {
    window.destroy()
  }
}

/** The page that the command line asks for, if it started the app. */
export function pageToPrint(argv: string[]): PageToPrint | null {
  const json = argv.find((argument) => argument.startsWith('--print-page='))?.replace(/^[^=]*=/, '')
  return json ? (JSON.parse(json) as PageToPrint) : null
}

/** All that the app does when the command line starts it for a PDF, which goes beside the page as `PAGE.pdf`. */
export function runPrinter(page: PageToPrint): void {
  app.setPath('userData', join(dirname(page.path), 'profile'))
  app.disableHardwareAcceleration()
  app.dock?.hide()
  app.on('window-all-closed', () => {})
  app
    .whenReady()
    .then(() => printPdf(page, { checkpoint() {} }))
    .then((pdf) => writeFileSync(`${page.path}.pdf`, pdf))
    .then(
      () => app.exit(0),
      () => app.exit(1),
    )
}
