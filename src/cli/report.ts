import { type Command, InvalidArgumentError, Option } from 'commander'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, extname } from 'node:path'
import { InputError } from '../core/errors'
import { reportSchema, type ReportRequest, type Subject } from '../shared/report'
import { type Format, FORMATS, PAPERS } from '../shared/reportFormats'
import { type Extras, exportReport } from '../main/handlers/report'
import type { Provenance } from '../shared/material'
import { validated } from '../system/validation'
import { percent } from './city'
import { each, withImpactTerms } from './impact'
import { withListing } from './listing'
import { clearProgress } from './output'
import { desktopPrinter } from './print'
import { kindOf, subjectOf, type SubjectOptions } from './report-subject'
import { choiceFlags, withRidership } from './ridership-options'
import { type CommandRun, runCommand } from './run'
import { withAgainst } from './scenarios'
import { amount, number, openWithSettings, withSettings } from './settings'

export interface ReportOptions
  extends SubjectOptions, Pick<ReportRequest, 'title' | 'notes' | 'paper' | 'figure' | 'locale'> {
  out: string
  limit: number
}

const SUBJECTS = `
The flags choose the subject:
  a query          --from PLACE --to PLACE
  a comparison     --from PLACE --to PLACE, --pairs FILE or both, with --against...
  reach            --from PLACE --destinations FILE [--against...]
  accessibility    --origins FILE --destinations FILE --time MINUTES [--against...]
  an impact        --ridership FILE or --estimate FILE, with an --against for each proposal
  an audit         --audit [--places FILE] [--ridership FILE]`

function ordinal(text: string): string {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 1.')
  return text
}

export function withReportLooks(command: Command): Command {
  return command
    .option('--title <text>', 'the title (default: the subject)')
    .option('--notes <text>', 'notes to go under the findings')
    .addOption(new Option('--paper <size>', "for .pdf and .html (default: the locale's)").choices(PAPERS))
    .addOption(
      new Option('--figure <name>', "for .svg and .png (default: the report's first)").choices([
        'chart',
        'map',
      ]),
    )
    .option('--locale <tag>', "for money, numbers and dates, such as pt-BR (default: the system's)")
}

export function addReport(program: Command): void {
  const command = program
    .command('report')
    .description('write a report on a query, a comparison, reach, accessibility, an impact or an audit')
    .argument('<source>', 'a project, or one timetable file')
    .requiredOption(
      '--out <file>',
      `the file to write, whose name ends in ${FORMATS.map((format) => `.${format}`).join(', ')}`,
    )
  withReportLooks(command)
    .option('--from <place>', 'an id (FEED:ID where feeds share it), a name, or LAT,LON')
    .option('--to <place>', 'the destination, given in the same way')
    .option('--point <n>', 'mark a journey of this point, from 1', ordinal)
    .option('--option <n>', 'mark a journey of this option of the point', ordinal)
    .option('--journey <n>', 'mark this journey of the point or option', ordinal)
    .option('--audit', 'audit the fares; with --against, look for added findings among all pairs of stops')
    .option('--places <file>', 'for an audit, a file of places or the name of one (default: the stops)')
    .option('--origins <file>', 'a file of places, the name of one in the project, or "stops"')
    .option(
      '--destinations <file>',
      'the same for the destinations; "streets" colours the streets of a reach map',
    )
    .option('--time <minutes>', 'for reach and accessibility, the longest travel time', number)
    .option('--cost <amount>', 'for reach and accessibility, the highest fare (default: any)', amount)
    .option(
      '--percentile <p>',
      'that percentile over every minute of the window, in place of the best departure',
      percent,
    )
    .addOption(
      new Option('--measure <name>', 'what colours a reach map (default: time)').choices(['time', 'fare']),
    )
    .option('--opportunity <column>', 'for accessibility, what to count (default: jobs, if there are any)')
    .option(
      '--weight <column>',
      'for accessibility, what weighs an origin (default: its population, if given)',
    )
    .addOption(new Option('--unweighted', 'count every origin the same').conflicts('weight'))
    .option(
      '--income <column>',
      'for accessibility, what orders the deciles, or "none" (default: found by its name)',
    )
  withSettings(withImpactTerms(withRidership(withAgainst(withListing(command, 10), each))))
    .addHelpText('after', SUBJECTS)
    .action((source: string, options: ReportOptions) => runCommand((run) => report(run, source, options)))
}

/** Checks, before any search, that such a file can be made. */
export function preparedFormat(run: CommandRun, out: string): Format {
  const format = FORMATS.find((ending) => extname(out).toLowerCase() === `.${ending}`)
  if (!format) throw new InputError(`--out must end in ${FORMATS.map((format) => `.${format}`).join(', ')}.`)
  if (!existsSync(dirname(out))) throw new InputError(`There is no folder ${dirname(out)}.`)
  if (format === 'pdf') run.session.host.printPdf ??= desktopPrinter()
  return format
}

function provenanceOf(
  { inputs, session }: CommandRun,
  options: ReportOptions & { scenario?: string },
): Provenance {
  const [source, ...others] = inputs
  const scenarioFiles = [options.scenario, ...(options.against ?? [])].filter((text) =>
    others.some((input) => input === text),
  )
  const roles = Object.entries(options.columns?.roles ?? {}).map(
    ([role, column]) => `${role}=${typeof column === 'number' ? column + 1 : column}`,
  )
  return {
    source: basename(source),
    flags: [
      ...(roles.length > 0 ? ['--columns', roles.join()] : []),
      ...(options.encoding ? ['--encoding', options.encoding] : []),
      ...choiceFlags(options),
    ],
    pairs: basename(options.pairs ?? ''),
    scenarioFiles: new Map(
      session.project.guestScenarios.map(({ name }, index) => [name, basename(scenarioFiles[index] ?? name)]),
    ),
    files: [...new Set(others)].map((path) => ({
      fileName: basename(path),
      sha256: createHash('sha256').update(readFileSync(path)).digest('hex'),
    })),
  }
}

async function report(run: CommandRun, source: string, options: ReportOptions): Promise<void> {
  preparedFormat(run, options.out)
  kindOf(options)
  const read: Omit<Extras, 'provenance'> = { tables: new Map() }
  const subject = await subjectOf(run, options, await openWithSettings(run, source, options), read)
  await writeSubject(run, options, subject, read)
}

export async function writeSubject(
  run: CommandRun,
  options: ReportOptions,
  subject: Subject,
  read: Omit<Extras, 'provenance'>,
): Promise<void> {
  const { out, title, notes, paper, figure, locale, limit } = options
  const format = preparedFormat(run, out)
  const flags: Record<string, string> = { 'subject.maxTime': 'time', 'subject.maxFare': 'cost' }
  const request = validated(
    reportSchema,
    {
      subject,
      format,
      title,
      notes,
      paper,
      figure,
      locale,
      auditsAllStops: options.audit,
      limit: Number.isSafeInteger(limit) ? limit : null,
    },
    (path) => `--${flags[path] ?? path.replace(/^.*\./, '')}`,
  )
  run.outputAt(out)
  const extras = { provenance: provenanceOf(run, options), ...read }
  const exported = await exportReport(request, extras, run.session, run.job).finally(clearProgress)
  run.warn(exported?.warnings ?? [])
}
