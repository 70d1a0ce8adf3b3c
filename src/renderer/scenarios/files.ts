import type { Task } from '../host/client'
import { call } from '../host/client'
import { pickFiles, tokenOf } from '../host/files'
import { useNotices } from '../notices/store'
import { useWork } from '../notices/work'
import { deliver } from '../ui/deliver'
import type { ChangeOf } from './kinds'

/** Asks for one file and reads it behind a progress dialog. Undefined if the user declines, or if it fails. */
export async function readChosen<Result>(
  kind: 'scenario' | 'fares' | 'table',
  read: (token: string, name: string, task: Task) => Promise<Result>,
): Promise<Result | undefined> {
  const [file] = await pickFiles(kind)
  if (!file) return undefined
  const titles = { title: `Reading ${file.name}`, failureTitle: `Could not read ${file.name}` }
  return useWork().run(titles, async (task) => read(await tokenOf(file, task), file.name, task))
}

export function readStructure(): Promise<ChangeOf<'fare-structure'> | undefined> {
  return readChosen('fares', async (token, name, task) => ({
    kind: 'fare-structure' as const,
    name: name.slice(0, 200),
    structure: await call('fares.readStructure', { token }, task),
  }))
}

/** Writes a scenario as JSON, or its fares as r5r's zip. */
export async function exportScenario(name: string, part: 'changes' | 'fares'): Promise<void> {
  const what = part === 'fares' ? `the fares of ${name}` : name
  const delivery = await useWork().run(
    { title: `Exporting ${what}`, failureTitle: `Could not export ${what}` },
    (task) => call(part === 'fares' ? 'fares.exportStructure' : 'scenario.export', { name }, task),
  )
  if (delivery) useNotices().tell(`Exported ${what} to ${deliver(delivery)}`)
}
