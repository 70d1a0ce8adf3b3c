import type { Command } from 'commander'
import { InputError } from '../../../core/errors'
import { readPairs } from '../../import/pairs'
import { type Listing, printJson, printText, withListing, withOffset } from './listing'
import { print, tell } from './output'
import { type CommandRun, runCommand } from './run'
import { settingsIn, withSettings } from './settings'

interface QueryOptions extends Listing {
  from?: string
  to?: string
  pairs?: string
  json?: boolean
}

export function addQuery(program: Command): void {
  const command = program
    .command('query')
    .description('find every efficient trade-off between fare and time')
    .argument('<source>', 'a project, or one timetable file')
    .option('--from <place>', 'an id (FEED:ID where feeds share it), a name, or LAT,LON')
    .option('--to <place>', 'the destination, given in the same way')
    .option('--pairs <file>', 'a table with the columns from and to; with --json, a line for each')
    .option('--json', 'print JSON')
  withOffset(withListing(withSettings(command), 10)).action((source: string, options: QueryOptions) =>
    runCommand((run) =>
      options.pairs === undefined
        ? queryOne(run, source, options)
        : queryPairs(run, source, options.pairs, options),
    ),
  )
}

async function queryOne(run: CommandRun, source: string, options: QueryOptions): Promise<void> {
  const { from, to } = options
  if (!from || !to) throw new InputError('Give both --from and --to, or --pairs.')
  const question = { ...settingsIn(options), from, to }
  await run.open(source)
  const answer = await run.call('query.run', question)
  for (const warning of answer.warnings) tell(`warning: ${warning}`)
  await (options.json ? printJson : printText)(run, question, answer, options)
}

/** A pair that cannot be asked gets a line with its `error`, so that the output keeps a line for each pair. */
async function queryPairs(
  run: CommandRun,
  source: string,
  file: string,
  options: QueryOptions,
): Promise<void> {
  if (options.from ?? options.to) throw new InputError('Give either --pairs, or --from and --to.')
  const settings = settingsIn(options)
  const pairs = await readPairs(file, run.job)
  await run.open(source)
  const warned = new Set<string>()
  let failed = 0
  for (const { from, to, line } of pairs) {
    const question = { ...settings, from, to }
    try {
      const answer = await run.call('query.run', question)
      for (const warning of answer.warnings)
        if (warned.size < warned.add(warning).size) tell(`warning: ${warning}`)
      await (options.json ? printJson : printText)(run, question, answer, options)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      failed++
      tell(`error: ${file}, line ${line}: ${error.message}`)
      if (options.json) await print(`${JSON.stringify({ line, error: error.message })}\n`)
    }
  }
  if (failed > 0) throw new InputError(`${failed} of ${pairs.length} pairs could not be answered.`)
}
