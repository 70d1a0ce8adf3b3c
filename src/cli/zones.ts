import type { Command } from 'commander'
import { joinTable } from '../main/handlers/zones'
import { Project } from '../main/project/project'
import type { Encoding } from '../shared/encodings'
import { GRID_DEFAULTS } from '../shared/zones'
import { encodingOption } from './encoding'
import { printImport } from './import'
import { runCommand } from './run'
import { number } from './settings'

interface JoinOptions {
  zones: string
  column?: string
  encoding?: Encoding
  json?: boolean
}

interface GridOptions {
  size: number
  margin: number
  zones?: string
  rates?: string[]
  json?: boolean
}

export function addZones(program: Command): void {
  program
    .command('join')
    .description("give a table's columns of numbers to a project's zones, by id")
    .argument('<project>', 'a .farefront file')
    .argument('<table>', 'a CSV or XLSX file with a row for each zone')
    .requiredOption('--zones <name>', 'the name of the zones, or of other places, in the project')
    .option('--column <name>', "the table's column of ids (default: the one that matches most zones)")
    .addOption(encodingOption())
    .option('--json', 'print the summary as JSON')
    .action((path: string, table: string, { zones, column, encoding, json }: JoinOptions) =>
      runCommand(async ({ session, job }) => {
        session.use(Project.open(path))
        await printImport(await joinTable(session, table, { zones, column }, job, encoding), json)
      }),
    )

  program
    .command('grid')
    .description("lay hexagons around a project's stops, and spread the counts of zones over them")
    .argument('<project>', 'a .farefront file')
    .option('--size <metres>', 'from the centre of a hexagon to that of the next', number, GRID_DEFAULTS.size)
    .option('--margin <metres>', 'cover all that is this near a stop', number, GRID_DEFAULTS.margin)
    .option('--zones <name>', 'the zones of the project whose columns are spread')
    .option(
      '--rates <columns>',
      'the columns to average and not add up, such as rates and medians, or "none" (default: told by name)',
      (text) => (text === 'none' ? [] : text.split(',').map((name) => name.trim())),
    )
    .option('--json', 'print the summary as JSON')
    .action((path: string, { size, margin, zones, rates, json }: GridOptions) =>
      runCommand(async (run) => {
        run.session.use(Project.open(path))
        await printImport(await run.call('zones.grid', { size, margin, zones: zones ?? null, rates }), json)
      }),
    )
}
