import { call } from '../../state/host/client'
import { deliver } from '../../state/host/deliver'
import { useNotices } from '../../state/notices'
import { readChosen } from '../../state/readChosen'
import { useWork } from '../../state/work'
import type { ChangeOf } from './kinds'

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
