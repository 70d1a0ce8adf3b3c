import { Workspace } from '../../engine/workspace'
import type { ProjectContent } from '../../shared/content'

let loaded: Workspace | undefined

/** The project that this thread has loaded. */
export function workspace(): Workspace {
  if (!loaded) throw new Error('No project is loaded.')
  return loaded
}

export const loadOperations = {
  load(content: ProjectContent): void {
    loaded = undefined
    loaded = new Workspace(content)
  },
}
