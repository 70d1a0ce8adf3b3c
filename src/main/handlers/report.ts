import { rmSync } from 'node:fs'
import { basename } from 'node:path'
import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { Accessibility, PlaceSet, Reach } from '../../shared/analysis'
import type { Added } from '../../shared/audit'
import type { Exported, reportCalls } from '../../shared/api/report'
import { costSidesOf } from '../../shared/costTables'
import { mappedOrigins } from '../../shared/impactOrigins'
import type { Ridership } from '../../shared/ridership'
import type { Loads } from '../../shared/loads'
import type { ReportRequest } from '../../shared/report'
import { FORMATS_WITH_FINDINGS, usualPaper } from '../../shared/reportFormats'
import { addedBy } from '../audit/added'
import { auditOf } from '../audit/run'
import { accessibilityOf } from '../city/accessibility'
import { impactOf } from '../impact/run'
import { safeFileName, writeWhole } from '../../system/files'
import type { Material, Provenance, Results } from '../../shared/material'
import { ridershipOf } from '../session/ridership'
import type { Session } from '../session/session'
import type { Job } from '../../system/job'
import { analysisHandlers } from './analysis'
import { auditHandlers } from './audit'
import type { Handlers } from './handler'
import { costTermsOf } from './cost'
import { impactHandlers } from './impact'
import { loadsFor } from './loads'

/** What a command has read besides its project. */
export interface Extras {
  provenance: Provenance
  /** Files of places, by the names that the subject gives them. */
  tables: Map<string, PlaceTable>
  /** The trips of an impact or an audit, where the command has read them itself. */
  trips?: Ridership
  /** The result of a subject of loads, where the command has worked it out. */
  loads?: Loads
}

async function resultsOf(
  { subject, format, auditsAllStops = false }: ReportRequest,
  { tables, trips, loads }: Extras,
  session: Session,
  job: Job,
): Promise<Results> {
  if (subject.kind === 'query') return subject
  if (subject.kind === 'loads') return { ...subject, loads: loads ?? (await loadsFor(session, subject, job)) }
  const namesAdded = FORMATS_WITH_FINDINGS.includes(format)
  if (subject.kind === 'comparison') {
    const { kind: _, ends, ...comparison } = subject
    if (!ends && subject.pairs.length === 0) throw new InputError('There is no pair of places to compare.')
    const compared = await session.ask('pairs.compare', comparison, job.part(0, 0.3))
    const sides = [subject.before, subject.after].map((side) => ({ ...subject.settings, ...side }))
    const own = ends && namesAdded ? [await session.ask('answer', { ...sides[1], ...ends }, job)] : []
    const pairs = [...own, ...compared.rows.flatMap((row) => ('error' in row ? [] : row))]
    const added = namesAdded
      ? await addedBy(session, sides, { pairs }, auditsAllStops, job.part(0.3, 1))
      : null
    return { ...subject, compared, added }
  }
  const sourceOf = (name: string | null): string | PlaceTable | null =>
    (name !== null && tables.get(name)) || name
  if (subject.kind === 'impact') {
    const { kind: _, ridership, ...terms } = subject
    const outlined = (name: string): Promise<PlaceSet> =>
      session.ask('places.get', { places: sourceOf(name), outlines: 'exact' }, job)
    const zones = terms.groups ? await outlined(terms.groups.places) : null
    const impact = trips
      ? await impactOf(session, { table: trips, terms, zones }, undefined, job)
      : await impactHandlers['impact.run']({ ridership, ...terms }, session, job)
    const [first, ...proposals] = terms.sides
    const added: Added[] = []
    if (namesAdded && proposals.length > 0) {
      const table = trips ?? (await ridershipOf(session, ridership, job, first.feeds))
      for (const proposal of proposals) {
        // Riders turn up over the window, whatever the objective.
        const sides = [first, proposal].map((side) => ({ ...side, objective: undefined }))
        added.push(await addedBy(session, sides, { table }, auditsAllStops, job))
      }
    }
    const hasFeeds = session.project.sources().some(({ summary }) => summary.kind === 'gtfs')
    const asked = { sides: costSidesOf(impact), terms: costTermsOf(session.project) }
    const cost = hasFeeds ? await session.ask('cost.run', asked, job.part(1, 1)) : undefined
    return { ...subject, impact, zones, added, cost, mapped: await mappedOrigins(impact, outlined) }
  }
  if (subject.kind === 'audit') {
    const { kind: _, ...question } = subject
    const set = await session.ask('places.get', { places: sourceOf(subject.places), outlines: 'exact' }, job)
    const audit =
      trips || tables.size > 0
        ? await auditOf(session, { set, settings: subject.settings, table: trips ?? null }, undefined, job)
        : await auditHandlers['audit.run'](question, session, job)
    return { ...subject, audit, set }
  }
  const { sides, percentile } = subject
  const partFor = (side: number): Job => job.part(side / sides.length, (side + 1) / sides.length)
  if (subject.kind === 'reach') {
    const places = sourceOf(subject.places)
    const reaches: Reach[] = []
    for (const [side, settings] of sides.entries())
      reaches.push(
        await session.ask('reach.run', { from: subject.from, places, settings, percentile }, partFor(side)),
      )
    return { ...subject, reaches, set: await session.ask('places.get', { places, outlines: 'exact' }, job) }
  }
  const { origins, destinations, maxTime, maxFare } = subject
  const set = await session.ask('places.get', { places: sourceOf(origins), outlines: 'exact' }, job)
  const results: Accessibility[] = []
  for (const [side, settings] of sides.entries()) {
    const question = { origins, destinations, settings, percentile, maxTime, maxFare }
    // A project keeps, and gives again, only results that rest on its own places.
    if (tables.size === 0) {
      results.push(await analysisHandlers['accessibility.run'](question, session, partFor(side)))
    } else {
      const ends = {
        origins: set,
        destinations: await session.ask('places.get', { places: sourceOf(destinations) }, job),
      }
      results.push(
        await accessibilityOf(session, { ...question, ...ends }, question, undefined, partFor(side)),
      )
    }
  }
  return { ...subject, set, results }
}

async function nameFor(
  { subject, title, figure }: ReportRequest,
  session: Session,
  job: Job,
): Promise<string> {
  const answer = subject.kind === 'query' && (await session.ask('answer', subject.question, job))
  const usual = answer
    ? `${answer.from.name} to ${answer.to.name}`
    : `${session.project.name} ${subject.kind}`
  return safeFileName([title?.trim() || usual, figure].filter(Boolean).join(' '))
}

function today(): string {
  const now = new Date()
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

export async function exportReport(
  request: ReportRequest,
  extras: Extras,
  session: Session,
  job: Job,
): Promise<Exported | null> {
  const { project, host, files } = session
  const { subject, paper = usualPaper(request.locale), ...options } = request
  const printer = request.format === 'pdf' ? host.printPdf : undefined
  const toPrint = request.format === 'pdf' && !printer
  const searched = subject.kind === 'query' ? 0.1 : 0.7
  const name = await nameFor(request, session, job.part(0, searched))
  const target = await host.chooseExportPath(`${name}.${toPrint ? 'html' : request.format}`)
  if (target === null) return null
  const material: Material = {
    ...options,
    paper,
    results: await resultsOf(request, extras, session, job.part(0, searched)),
    projectName: project.name,
    sources: project.sources().map(({ summary }) => summary),
    provenance: extras.provenance,
    today: today(),
    numberedByPrinter: printer !== undefined,
  }
  const path = printer ? files.scratchPath('report.html') : target
  const { title, warnings } = await session.ask(
    'writeReport',
    { material, path },
    job.part(searched, printer ? 0.9 : 1),
  )
  if (printer) {
    job.report('Laying out the pages', 0.9)
    const pdf = await printer({ path, paper, title }, job).finally(() => rmSync(path))
    job.checkpoint()
    writeWhole(target, [pdf])
  }
  return { delivery: host.deliver(target), toPrint, warnings }
}

export const reportHandlers: Handlers<typeof reportCalls> = {
  'report.export'(request, session, job) {
    const source = basename(session.project.path)
    const provenance: Provenance = { source, flags: [], pairs: 'saved', scenarioFiles: new Map(), files: [] }
    return exportReport(request, { provenance, tables: new Map() }, session, job)
  },
}
