import { expect } from '@playwright/test'
import { parse } from 'csv-parse/sync'
import { existsSync } from 'node:fs'
import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { Host } from './hosts'
import { MapActions } from './map'

type End = 'Origin' | 'Destination'

/** What a user does in the window, and what they see. */
export class Planner {
  host: Host
  map: MapActions

  constructor(
    /** For the test's own files. The app keeps its settings and projects in `home`, inside it. */
    readonly folder: string,
    private readonly launch: () => Promise<Host>,
  ) {}

  get page() {
    return this.host.page
  }

  get answer() {
    return this.page.getByRole('region', { name: 'Answer' })
  }

  get points() {
    return this.answer.getByRole('radiogroup', { name: 'Points' }).getByRole('radio')
  }

  get options() {
    return this.answer.getByRole('radiogroup', { name: 'Options' }).getByRole('radio')
  }

  get journeys() {
    return this.answer.getByRole('group', { name: 'Journeys' }).getByRole('radio')
  }

  get timeline() {
    return this.answer.getByRole('list', { name: 'Timeline' })
  }

  get title() {
    return this.page.getByRole('heading', { level: 1 })
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name })
  }

  dialog(name: string | RegExp) {
    return this.page.getByRole('dialog', { name })
  }

  place(end: End) {
    return this.page.getByRole('combobox', { name: end })
  }

  /** What the command line takes as this place. */
  placeKey(end: End) {
    return this.place(end).getAttribute('data-place')
  }

  projectFile(name: string) {
    return join(this.folder, 'home', 'projects', `${name}.farefront`)
  }

  async start() {
    this.host = await this.launch()
    this.map = new MapActions(this.page)
    await expect(this.title).toBeVisible()
  }

  async quitAndReopen() {
    await this.host.quit()
    await this.start()
  }

  async openSample() {
    await this.button('Open the sample').click()
    await this.waitForJourneys()
  }

  /** Drops files from outside the window, through the browser's own drag and drop. */
  async drop(...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page)
    const data = { items: [], files, dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data })
    }
    await session.detach()
  }

  importThroughPicker(...files: string[]) {
    return this.host.pick(files, () => this.button('Import a timetable').click())
  }

  async closeSummary() {
    await this.button('Done').click()
  }

  async searchFor(end: End, text: string) {
    await this.place(end).fill(text)
    await this.page.locator('[role=listbox][aria-busy=false]').getByRole('option').first().click()
  }

  async enter(label: string, text: string) {
    const field = this.page.getByRole('textbox', { name: label, exact: true })
    await field.fill(text)
    await field.press('Enter')
  }

  async unfoldSettings() {
    await this.page.getByText('More settings').click()
  }

  async openCalendar() {
    await this.button(/^Date/).click()
  }

  async waitForJourneys() {
    await expect(this.answer).toHaveAttribute('aria-busy', 'false')
    await expect(this.answer.getByRole('group', { name: 'Journeys' })).toHaveAttribute('aria-busy', 'false')
    await expect(this.timeline).toBeVisible()
  }

  /** Each point of the chart as it is read out: "21 min, $9.00, 3 journeys". */
  readStaircase() {
    return this.points.evaluateAll((points) => points.map((point) => point.getAttribute('aria-label')))
  }

  /** Opens the Export dialog and chooses a format in it. */
  async beginExport(format: string) {
    await this.button(/^Export$/).click()
    const select = this.dialog('Export').getByRole('combobox', { name: 'Format' })
    const option = select.getByRole('option', { name: new RegExp(`^${format},`, 'i') })
    await select.selectOption({ label: (await option.textContent()).trim() })
  }

  /** Gives the path of the file. `fillIn` sets whatever else the dialog asks. */
  async export(format: string, fillIn = async () => {}) {
    const path = join(this.folder, `export.${format}`)
    await rm(path, { force: true })
    await this.beginExport(format)
    await fillIn()
    await this.host.saveAs(path, () => this.dialog('Export').getByRole('button', { name: 'Export' }).click())
    await expect.poll(() => existsSync(path)).toBe(true)
    await expect(this.page.getByText(new RegExp(`^Exported .*\\.${format}$`)).last()).toBeVisible()
    return path
  }

  async exportCsv(fillIn = async () => {}) {
    return parse(await readFile(await this.export('csv', fillIn)), { bom: true, columns: true })
  }
}
