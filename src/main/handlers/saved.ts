import type { Project } from '../project/project'
import type { Session } from '../session/session'

/**
 * The stored result of its kind, or else that of `work`, which is then stored among the latest `most`. `keyOf` is equal
 * for two questions exactly if nothing that their results rest on differs.
 */
export async function savedOr<Saved, Result extends Saved | null = Saved>(
  session: Session,
  kind: 'impact' | 'audit',
  most: number,
  keyOf: (project: Project) => string,
  work: () => Promise<Result>,
): Promise<Saved | Result> {
  const { project } = session
  const key = keyOf(project)
  const saved = project.documents<Saved>(kind).get(key)
  if (saved) return saved
  const result = await work()
  // After an edit meanwhile, it is not known which state of the project the result is for.
  if (!result || session.current !== project || project.readOnly || keyOf(project) !== key) return result
  project.change(() => {
    project.putDocument(kind, key, result)
    for (const name of [...project.documents(kind).keys()].slice(0, -most)) project.removeDocument(kind, name)
  })
  return result
}
