import type { Task } from './host/client'
import { pickFiles, tokenOf } from './host/files'
import { useWork } from './work'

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
