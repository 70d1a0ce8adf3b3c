import { expect } from '@playwright/test'
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { MORNING } from './city'
import { LAUNCHER } from './paths'
import type { Planner } from './planner'
import { sampleProject } from './sample'

/** What a user does in the Scenarios and Compare tabs. */
export class ScenarioActions {
  constructor(private readonly planner: Planner) {}

  private get page() {
    return this.planner.page
  }

  get changes() {
    return this.page.getByRole('list', { name: 'Changes' }).getByRole('listitem')
  }

  get comparison() {
    return this.page.getByRole('region', { name: 'Comparison' })
  }

  /** Its entry in the list of scenarios. */
  named(name: string) {
    return this.page.getByRole('radio', { name: new RegExp(`^${name}`) })
  }

  side(title: 'Before' | 'After') {
    return this.page.getByRole('group', { name: title }).getByRole('combobox', { name: 'Scenario' })
  }

  async make(name: string) {
    await this.planner.button('New scenario').click()
    await this.callIt(name)
  }

  async callIt(name: string) {
    await this.planner.enter('Name of the scenario', name)
    await expect(this.named(name)).toBeChecked()
  }

  async fromMenu(button: string, item: string | RegExp) {
    await this.planner.button(button).click()
    await this.page.getByRole('menuitem', { name: item }).click()
  }

  async search(label: string, text: string) {
    const field = this.page.getByRole('combobox', { name: label, exact: true })
    await field.fill(text)
    await field.press('Enter')
  }

  async addChange() {
    await this.planner.button('Add the change').click()
    await expect(this.page.getByRole('form')).toBeHidden()
  }
}

/** The rows that `farefront compare` gives for the sample's morning. */
export async function compareOnSample(options: Record<string, string>) {
  const flags = Object.entries({ ...MORNING, ...options }).map(([name, value]) => `--${name}=${value}`)
  const { stdout } = await promisify(execFile)(process.execPath, [
    LAUNCHER,
    'compare',
    sampleProject(),
    ...flags,
    '--json',
  ])
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}

export function duration(seconds: number) {
  const parts = [
    `${Math.floor(seconds / 3600)} h`,
    `${Math.floor(seconds / 60) % 60} min`,
    `${seconds % 60} s`,
  ]
  return parts.filter((part) => !part.startsWith('0 ')).join(' ')
}

/** How the window should write after less before. */
export function difference(before: number, after: number, write: (size: number) => string) {
  return before === after ? 'Same' : (after < before ? '−' : '+') + write(Math.abs(after - before))
}

export const dollars = (amount: number | string) => `$${Number(amount).toFixed(2)}`
