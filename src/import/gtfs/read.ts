import { subtask, type Task } from '../../core/task'
import type { Feed } from '../../core/transit/feed'
import type { Area, Cut } from '../../shared/area'
import type { InputFile } from '../bytes/file'
import { ProblemLog } from '../problems'
import { readAgencies } from './agencies'
import { selectArea } from './area/select'
import type { Selection } from './area/selection'
import { readFaresV1 } from './fares'
import { readFaresV2 } from './fares-v2'
import { checkGeography } from './geography'
import { readPathways } from './pathways'
import { readPeriod } from './period'
import { readRoutes } from './routes'
import { readServices } from './services'
import { readStops } from './stops'
import { FeedTables } from './tables'
import { readTimetable } from './timetable'
import { readTransfers } from './transfers'
import { readTripList } from './trips'

/** The part of the progress that goes to reading tables. The rest goes to checking trips. */
const READING_SHARE = 0.85

/** The part of the progress of a cut that goes to finding what to keep. */
const SELECTING_SHARE = 0.6

/** As `readFeed`, for the whole trips that call in an area and all that they need. */
export async function readFeedIn(
  area: Area,
  name: string,
  files: InputFile[],
  task: Task,
  log: ProblemLog,
): Promise<{ feed: Feed; cut: Cut }> {
  const whole = new FeedTables(name, files, subtask(task, 0, SELECTING_SHARE), new ProblemLog())
  const selection = await selectArea(whole, area)
  const feed = await readFeed(name, files, subtask(task, SELECTING_SHARE, 1), log, selection)
  const cut = selection.summary()
  const lacksService = cut.rows.some(({ label, leftOut }) => label === 'stop times' && leftOut > 0)
  return { feed: lacksService ? { ...feed, area } : feed, cut }
}

/** Reads one feed from the files of its folder. `name` is what messages call it. */
export async function readFeed(
  name: string,
  files: InputFile[],
  task: Task,
  log: ProblemLog,
  selection?: Selection,
): Promise<Feed> {
  const forwards = neverBackwards(task)
  const tables = new FeedTables(name, files, subtask(forwards, 0, READING_SHARE), log, selection)
  const { agencies, timeZone } = await readAgencies(tables)
  const { stops, timeZones, waypoints, lines } = await readStops(tables)
  const pathways = await readPathways(tables, stops, waypoints)
  const { routes, networkIds } = await readRoutes(tables, agencies)
  const services = await readServices(tables)
  const listed = await readTripList(tables, { agencies, routes, services })
  while (networkIds.length < routes.length) networkIds.push('')
  const faresV1 = await readFaresV1(tables, { agencies, routes, stops })
  const faresV2 = await readFaresV2(tables, { timeZone, routes, stops, services }, { networkIds, timeZones })
  const timetable = await readTimetable(
    tables,
    listed,
    { stops, services },
    waypoints,
    subtask(forwards, READING_SHARE, 1),
  )
  const transfers = await readTransfers(tables, { stops, routes, ...timetable })
  const period = await readPeriod(tables)
  const feed: Feed = {
    timeZone,
    agencies,
    stops,
    routes,
    services,
    ...timetable,
    transfers,
    pathways,
    faresV1: selection?.faresWithin(faresV1, { routes }) ?? faresV1,
    ...(faresV2 && { faresV2 }),
    ...(period && { period }),
  }
  checkGeography(tables, feed, lines)
  const cautions = await tables.finish(feed)
  return cautions.length > 0 ? { ...feed, cautions } : feed
}

/** Transfers name trips, so their table is read after the checking. */
function neverBackwards(task: Task): Task {
  let reached = 0
  return {
    checkpoint: () => task.checkpoint(),
    progress: (step, fraction) => task.progress(step, (reached = Math.max(reached, fraction))),
  }
}
