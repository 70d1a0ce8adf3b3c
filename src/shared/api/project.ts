import { z } from 'zod'
import type { MapFeature, Stray } from '../baseMap'
import { areaSchema, type FeedExtent } from '../area'
import { columnsSchema } from '../columns'
import { ENCODING_NAMES } from '../encodings'
import { type Figure, FIGURE_TITLES } from '../figures'
import type { NetworkMap, Overview, SourceSummary } from '../overview'
import type { Scenario } from '../scenario'
import { inMain, inWorker } from './call'
import { fileToken } from './files'
import type { Pair } from './scenario'

export const viewSchema = z.record(z.string().max(100), z.json())

/** What the window keeps between starts, by name. `question` holds a `Question`, whose places may be missing. */
export type View = z.infer<typeof viewSchema>

export interface ProjectState {
  name: string
  path: string
  isSample: boolean
  /** It can be explored, but nothing is stored in it. */
  readOnly: boolean
  /** Why its folder, a synced or a network one, is not a safe place to work in. */
  storageCaution: string | null
  sources: SourceSummary[]
  /** The baseline first. */
  scenarios: Scenario[]
  /** The saved origins and destinations to compare. */
  pairs: Pair[]
  view: View
}

export interface ImportResult {
  project: ProjectState
  imported: SourceSummary[]
  /** Things to tell the user, such as a file that the project already held. */
  notes: string[]
}

export const projectCalls = {
  /** The open project. At a start, that is the one named on the command line, else the last one used. */
  'project.current': inMain<ProjectState | null>()(z.null()),
  'project.openSample': inMain<ProjectState>()(z.null()),
  /** One of the paper's figures, as a project of its own. */
  'project.openFigure': inMain<ProjectState>()(
    z.strictObject({ figure: z.enum(Object.keys(FIGURE_TITLES) as Figure[]) }),
  ),
  /** An uploaded project is first copied to the projects folder. `recent` is a path from `AppState.recent`. */
  'project.open': inMain<ProjectState>()(
    z.union([z.strictObject({ token: fileToken }), z.strictObject({ recent: z.string() })]),
  ),
  'project.close': inMain<null>()(z.null()),
  /**
   * All or nothing. A new project is named after the first file and is made in the projects folder. `fitting` is a new
   * project if the files hold a timetable, and the open one if they only add to a timetable.
   */
  'project.import': inMain<ImportResult>()(
    z.strictObject({
      tokens: z.array(fileToken).min(1),
      into: z.enum(['new', 'current', 'fitting']),
      columns: columnsSchema.optional(),
      /** Cuts the feeds among the files. Null reads them whole; left out, a feed that the project holds keeps its cut. */
      area: areaSchema.nullish(),
    }),
  ),
  /** The first of the files that holds a feed so large that it is better cut to an area. It reads only the stops. */
  'project.outlineLarge': inMain<FeedExtent | null>()(z.strictObject({ tokens: z.array(fileToken) })),
  /** All of a feed of the project, whatever it is cut to. */
  'project.outline': inMain<FeedExtent>()(z.strictObject({ name: z.string() })),
  /** Reads a feed again from its original, cut to an area or, with null, whole. */
  'project.setArea': inMain<ProjectState>()(
    z.strictObject({ name: z.string(), area: areaSchema.nullable() }),
  ),
  'project.removeSource': inMain<ProjectState>()(z.strictObject({ name: z.string() })),
  /** Reads a source again from its original, and keeps the choice with it. With null, the encoding is detected. */
  'project.setEncoding': inMain<ProjectState>()(
    z.strictObject({ name: z.string(), encoding: z.enum(ENCODING_NAMES).nullable() }),
  ),
  /** Stores these entries of the view and keeps the others. */
  'project.saveView': inMain<null>()(viewSchema),
  'project.overview': inWorker<Overview>()(z.null()),
  'project.map': inWorker<NetworkMap>()(z.null()),
  /** Both are empty for a project with no streets. */
  'streets.baseMap': inWorker<MapFeature[]>()(z.null()),
  'streets.strays': inWorker<Stray[]>()(z.null()),
}
