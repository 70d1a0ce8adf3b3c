import { type Command, InvalidArgumentError } from 'commander'
import { existsSync } from 'node:fs'
import { InputError } from '../core/errors'
import type { ImportResult } from '../shared/api/project'
import { type Area, AREA_EXPECTED, cutInWords, parseArea } from '../shared/area'
import type { Columns } from '../shared/columns'
import type { Encoding } from '../shared/encodings'
import { formatSpan } from '../shared/format'
import type { SourceSummary } from '../shared/overview'
import { wantedChoice } from '../shared/ridershipChoices'
import { keptInWords } from '../shared/streets'
import { zonesInWords } from '../shared/zones'
import { importInto, readImport } from '../main/handlers/project'
import { Project } from '../main/project/project'
import { columnsOption } from './columns'
import { encodingOption } from './encoding'
import { clearProgress, print, tell } from './output'
import { runCommand } from './run'
import { offerPrices, priceOption } from './unpriced'

interface ImportOptions {
  json?: boolean
  area?: Area | 'none'
  columns?: Columns
  encoding?: Encoding
  priceUnpriced?: string
}

function box(text: string): Area | 'none' {
  if (text === 'none') return text
  const area = parseArea(text)
  if (!area) throw new InvalidArgumentError(`Expected ${AREA_EXPECTED}; or "none".`)
  return area
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('add files to a project, all of them or none')
    .argument('<project>', 'a .farefront file; it is made if need be')
    .argument('<files...>', "each file's kind is told from its content")
    .option(
      '--area <box>',
      'of feeds, keep only the whole trips that call in WEST,SOUTH,EAST,NORTH; "none" undoes a stored cut',
      box,
    )
    .addOption(columnsOption())
    .addOption(encodingOption())
    .addOption(priceOption())
    .option('--json', 'print the summary as JSON')
    .action(
      (path: string, files: string[], { json, area, columns, encoding, priceUnpriced }: ImportOptions) =>
        runCommand(async (run) => {
          const { session, job } = run
          const exists = existsSync(path)
          if (!exists && /\.(zip|[ct]sv|txt|xlsx|(geo)?json|shp|gpkg|osm|pbf)$/i.test(path))
            throw new InputError(`The project comes first, as in: farefront import city.farefront ${path}`)
          if (exists) session.use(Project.open(path))
          const choices = { columns, encoding, area: area === 'none' ? null : area }
          const read = await readImport(session, files, job, choices, session.current)
          if (area && !read.sources.some(({ summary }) => summary.kind === 'gtfs'))
            run.warn(['--area has no effect, since no GTFS feed is imported.'])
          run.warnOfColumns(
            columns,
            read.sources.map(({ summary }) => summary),
          )
          const result = await importInto(session, read, job, exists ? undefined : path)
          clearProgress()
          if (result.project.storageCaution) run.warn([result.project.storageCaution])
          await printImport(result, json)
          await offerPrices(run, priceUnpriced)
        }),
    )
}

export async function printImport({ imported, notes }: ImportResult, json?: boolean): Promise<void> {
  clearProgress()
  notes.forEach(tell)
  await print(json ? `${JSON.stringify({ imported, notes })}\n` : imported.map(describeSource).join('\n'))
}

function describeSource(source: SourceSummary): string {
  const { name, kind, publishers, counts, dates, valid, fares, problems, kept, ridership, cut } = source
  const wanted = ridership && wantedChoice(name, ridership.sheets, ridership.choices)
  const lines = [
    counts.map(({ label, count }) => `${label}: ${count.toLocaleString('en')}`).join(', '),
    ...(kind === 'gtfs'
      ? [dates ? `Service from ${dates.first} to ${dates.last}` : 'No dates of service']
      : []),
    ...(valid ? [`Valid ${formatSpan(valid, String)}, by feed_info.txt`] : []),
    ...(fares ? [fares] : []),
    ...(cut ? cutInWords(cut) : []),
    ...(kept ? [keptInWords(kept)] : []),
    ...(wanted ? [`${wanted.what} ${wanted.how}`] : []),
    ...(ridership
      ? [`To check its ids and store choices: farefront ridership PROJECT --ridership "${name}" --save`]
      : []),
    ...zonesInWords(source),
    ...problems.flatMap(({ outcome, file, what, action, count, examples }) => [
      `${outcome} (${count}): ${file}: ${what} ${action}`,
      ...examples
        .slice(0, 3)
        .map(({ line, detail }) => `  ${line === null ? '' : `line ${line}: `}${detail}`),
    ]),
  ]
  return `${name}${publishers.length > 0 ? ` (${publishers.join(', ')})` : ''}\n${lines.map((line) => `  ${line}\n`).join('')}`
}
