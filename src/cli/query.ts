import type { Command } from 'commander'
import { InputError } from '../core/errors'
import { Answers } from './answers'
import { type Listing, printJson, printText, withListing, withOffset } from './listing'
import { print, tell } from './output'
import { type CommandRun, runCommand } from './run'
import { openWithQuestion, openWithSettings, pairCommand, type PairOptions } from './settings'

interface QueryOptions extends PairOptions, Listing {
  pairs?: string
}

export function addQuery(program: Command): void {
  const command = pairCommand(
    program,
    'query',
    'find every efficient trade-off between fare and time',
  ).option('--pairs <file>', 'a table with the columns from and to; with --json, a line for each')
  withOffset(withListing(command, 10)).action((source: string, options: QueryOptions) =>
    runCommand((run) =>
      options.pairs === undefined
        ? queryOne(run, source, options)
        : queryPairs(run, source, options.pairs, options),
    ),
  )
}

async function queryOne(run: CommandRun, source: string, options: QueryOptions): Promise<void> {
  const question = await openWithQuestion(run, source, options)
  await (options.json ? printJson : printText)(
    run,
    await new Answers(run, [question], options).next(),
    options,
  )
}

/** A pair that cannot be asked gets a line with its `error`, so that the output keeps a line for each pair. */
async function queryPairs(
  run: CommandRun,
  source: string,
  file: string,
  options: QueryOptions,
): Promise<void> {
  if (options.from ?? options.to) throw new InputError('Give either --pairs, or --from and --to.')
  const settings = await openWithSettings(run, source, options)
  const pairs = await run.readPairs(file)
  if (pairs.length === 0) run.warn([`${file} has no pairs below its header.`])
  const answers = new Answers(
    run,
    pairs.map(({ from, to }) => ({ ...settings, from, to })),
    options,
  )
  let failed = 0
  for (const { line } of pairs) {
    try {
      await (options.json ? printJson : printText)(run, await answers.next(), options)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      failed++
      tell(`error: ${file}, line ${line}: ${error.message}`)
      if (options.json) await print(`${JSON.stringify({ line, error: error.message })}\n`)
    }
  }
  if (failed > 0) throw new InputError(`${failed} of ${pairs.length} pairs could not be answered.`)
}
