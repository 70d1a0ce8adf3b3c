import type { Locator, Page } from '@playwright/test'
import { parse } from 'csv-parse/sync'
import { execFile } from 'node:child_process'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { AIRPORT, OPEN_SEA, ORCHARD_GATE, UNIVERSITY } from './feeds'
import { LAUNCHER } from './paths'
import type { Planner } from './planner'
import { sampleProject } from './sample'

/** The date and time that the sample opens on. */
export const MORNING = { date: '2026-06-10', depart: '08:00' }

/** Places of the sample city. No stop is near the last. */
export const DISTRICTS = [
  { id: 'orchards', ...ORCHARD_GATE, population: 500, jobs: 20 },
  { id: 'campus', ...UNIVERSITY, population: 300, jobs: 400 },
  { id: '<b>airfield</b>', ...AIRPORT, population: 100, jobs: 900 },
  { id: 'centre', lat: 31.53327, lon: -44.50527, population: 700, jobs: 3000 },
  { id: 'island', ...OPEN_SEA, population: 400, jobs: 0 },
]

/** Imports `DISTRICTS` with the button of the tab in view, and gives the path of their file. */
export async function importDistricts(planner: Planner) {
  const path = join(planner.folder, 'districts.csv')
  const rows = [Object.keys(DISTRICTS[0]), ...DISTRICTS.map(Object.values)]
  await writeFile(path, rows.map((row) => row.join(',')).join('\n'))
  await planner.host.pick([path], () => planner.button(/^Import (more )?places/).click())
  await planner.closeSummary()
  return path
}

export const readCsv = async (path: string): Promise<Record<string, string>[]> =>
  parse(await readFile(path), { bom: true, columns: true })

/** What a command prints for the sample's morning. */
export async function onSample(command: string, options: Record<string, string>, ...switches: string[]) {
  const flags = Object.entries({ ...MORNING, ...options }).map(([name, value]) => `--${name}=${value}`)
  return (
    await promisify(execFile)(process.execPath, [LAUNCHER, command, sampleProject(), ...flags, ...switches])
  ).stdout
}

export const showTab = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Analyses' }).getByRole('button', { name }).click()

/** The texts of a table's cells, without its headings. */
export const cellsOf = (table: Locator) =>
  table
    .getByRole('row')
    .evaluateAll((rows) =>
      rows.slice(1).map((row) => [...row.children].map((cell) => cell.textContent.trim())),
    )

/** The names of the calls that the window makes from now on. The desktop's calls cannot be seen from outside. */
export function watchCalls(page: Page) {
  const names: string[] = []
  page.on(
    'request',
    (request) => request.url().endsWith('/api/call') && names.push(request.postDataJSON().name),
  )
  return names
}
