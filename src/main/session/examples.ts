import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { FIGURES } from '../../core/graph/figures'
import type { Figure } from '../../shared/figures'
import type { Question } from '../../shared/question'
import { writeWhole } from '../../system/files'
import { Project } from '../project/project'
import { csvLines } from '../../system/csv'
import type { Job } from '../../system/job'
import { newProjectPath, readFiles, storeSources } from './importing'
import type { Session } from './session'
import { streetChange } from './streets'

interface Example {
  name: string
  files: string[]
  streets?: string
  question: Question
  /** What other parts of the window open with. */
  views?: Record<string, object>
}

export function sampleCity({ host }: Session): Example {
  const resource = (name: string): string => join(host.root, 'resources', name)
  const { name, question } = JSON.parse(readFileSync(resource('sample.json'), 'utf8')) as Omit<
    Example,
    'files'
  >
  return {
    name,
    files: ['sample.zip', 'sample-zones.geojson', 'sample-ridership.csv'].map(resource),
    streets: resource('sample-streets.osm.pbf'),
    question: { ...question, from: `sample:${question.from}`, to: `sample:${question.to}` },
    views: {
      reach: { places: null },
      accessibility: { origins: null, destinations: null },
      equity: { groups: ['low_income', 'minority'] },
    },
  }
}

export function paperFigure({ files }: Session, figure: Figure): Example {
  const file = files.scratchPath(`figure-${figure}.csv`)
  writeWhole(file, csvLines([['from', 'to', 'time', 'duration', 'cost'], ...FIGURES[figure]]))
  return {
    name: `Figure ${figure}`,
    files: [file],
    question: { from: 's', to: 'z', objective: figure === '5' ? 'earliest' : 'fastest' },
  }
}

/** An example becomes an ordinary project when it is first opened, and is that project from then on. */
export async function openExample(
  session: Session,
  key: string,
  make: () => Example,
  job: Job,
): Promise<void> {
  const examples = session.settings.get('examples')
  if (key in examples && existsSync(examples[key])) return session.use(Project.open(examples[key]))
  const { name, files, streets = null, question, views } = make()
  const sources = await readFiles(session, files, job.part(0, 0.7))
  const change = await streetChange(session, null, { path: streets, added: sources }, job.part(0.7, 1))
  const project = Project.create(newProjectPath(session, name), (created) => {
    storeSources(created, [...sources, ...change.sources])
    for (const [view, inputs] of Object.entries({ question, ...views }))
      created.putDocument('view', view, inputs)
  })
  session.settings.update({ examples: { ...examples, [key]: project.path } })
  session.use(project)
}
