import type { Command } from 'commander'
import { auditOf } from '../main/audit/run'
import { type FindingSink, withFindingsFile } from '../main/audit/table'
import { namesOf } from '../main/impact/run'
import type { Audit } from '../shared/audit'
import {
  auditFormat,
  auditLimits,
  auditSentences,
  causeInWords,
  dearestOrigins,
  NO_SPEED,
  trendInWords,
  unlistedInWords,
} from '../shared/auditWords'
import { formatAmountOf, formatCount, formatDuration } from '../shared/format'
import { stopNamer } from '../shared/places'
import { basisInWords } from './basis'
import { placeSource } from './city'
import { workers } from './city-values'
import { clearProgress, printResult } from './output'
import { ridershipFrom, type RidershipOptions, withRidership } from './ridership-options'
import { type CommandRun, runCommand } from './run'
import { openWithSettings, type SettingOptions, withSettings } from './settings'

const PRINTED_OF_CAUSE = 10
const PRINTED_ORIGINS = 5

interface AuditOptions extends SettingOptions, RidershipOptions {
  places?: string
  out?: string
  workers?: number
  json?: boolean
}

export function addAudit(program: Command): void {
  const command = program
    .command('audit')
    .description('find the pairs where the fares reward something other than riding straight there')
    .argument('<source>', 'a project, or one timetable file')
    .option('--places <file>', 'a file of places, or the name of one in the project (default: the stops)')
    .option('--out <file>', 'write every finding to this CSV file')
    .option('--workers <n>', 'how many threads search (default: one for each core)', workers)
    .option('--json', 'print JSON')
  withSettings(withRidership(command)).action((source: string, options: AuditOptions) =>
    runCommand((run) => audit(run, source, options)),
  )
}

async function audit(run: CommandRun, source: string, options: AuditOptions): Promise<void> {
  const { session, job } = run
  const settings = await openWithSettings(run, source, options)
  if (settings.objective && settings.objective !== 'fastest')
    run.warn(['An audit takes the best departure of a window: for --arrive, of the hour before it.'])
  const set = await session.ask(
    'places.get',
    { places: await placeSource(run, options.places ?? 'stops') },
    job,
  )
  const inputs = { set, settings, table: await ridershipFrom(run, options, settings.feeds) }
  const search = (sink?: FindingSink): Promise<Audit> =>
    auditOf(session, inputs, options.workers, job, sink).finally(clearProgress)
  const result = await (options.out === undefined
    ? search()
    : withFindingsFile(run.csvAt(options.out), search))
  const unlisted = options.out === undefined && unlistedInWords(result, 'en')
  run.warn([...result.warnings, ...(unlisted ? [`${unlisted} --out writes every one.`] : [])])
  const [name] = namesOf(session.project.scenarios(), [settings])
  await printResult(options, result, `${basisInWords(name, result.settings)}\n\n${auditText(result)}`)
}

function speedLines(audit: Audit): string[] {
  const write = auditFormat(audit, 'en')
  const { places, fairness } = audit
  const nameOf = stopNamer(places)
  const lines = dearestOrigins(audit)
    .slice(0, PRINTED_ORIGINS)
    .flatMap((origin) => {
      const speed = fairness.speed[origin]
      if (!speed) return []
      const { destination, extra, seconds } = speed.dearest
      return `  From ${nameOf(places[origin])}: ${write.rate(speed.perMinute)} a minute, over ${formatAmountOf(speed.pairs, 'pair', 'en')}. Most to ${nameOf(places[destination])}: ${write.fare(extra)} for ${formatDuration(seconds)}`
    })
  return lines.length > 0 ? ['', 'Where a minute saved costs most', ...lines] : [NO_SPEED]
}

function auditText(audit: Audit): string {
  const write = auditFormat(audit, 'en')
  const risk: typeof write.risk = (of) => (of.atRisk === null ? '' : `; ${write.risk(of)}`)
  const causes = audit.causes.flatMap((cause, index) => {
    const findings = audit.findings.filter((each) => each.cause === index).slice(0, PRINTED_OF_CAUSE)
    return [
      '',
      `${causeInWords(cause)}: ${write.cause(cause)}${risk(cause)}`,
      ...findings.map(
        (each) =>
          `  ${each.fromName} (${each.from}) to ${each.toName} (${each.to}): ${write.finding(each)}${risk(each)}`,
      ),
      ...(cause.pairs > findings.length
        ? [`  and ${formatCount(cause.pairs - findings.length, 'en')} more`]
        : []),
    ]
  })
  const trends = new Set((['metres', 'time'] as const).map((axis) => trendInWords(audit, axis, 'en')))
  const prices = audit.pairs.served > 0 ? ['', ...trends, ...speedLines(audit)] : []
  const limits = audit.pairs.served > 0 ? ['', ...auditLimits(audit, 'en')] : []
  const basis = audit.ridership ? [`Trips: ${audit.ridership.description}`] : []
  return `${[...auditSentences(audit, 'en'), ...basis, ...causes, ...prices, ...limits].join('\n')}\n`
}
