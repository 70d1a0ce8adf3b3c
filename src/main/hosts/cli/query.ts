import type { Command } from 'commander'
import { InputError } from '../../../core/errors'
import { type Listing, printJson, printText, withListing, withOffset } from './listing'
import { tell } from './output'
import { runCommand } from './run'
import { settingsIn, withSettings } from './settings'

interface QueryOptions extends Listing {
  from?: string
  to?: string
  json?: boolean
}

export function addQuery(program: Command): void {
  const command = program
    .command('query')
    .description('find every efficient trade-off between fare and time')
    .argument('<source>', 'a project, or one timetable file')
    .option('--from <place>', 'an id (FEED:ID where feeds share it), a name, or LAT,LON')
    .option('--to <place>', 'the destination, given in the same way')
    .option('--json', 'print JSON')
  withOffset(withListing(withSettings(command), 10)).action((source: string, options: QueryOptions) =>
    runCommand(async (run) => {
      const { from, to } = options
      if (!from || !to) throw new InputError('Give both --from and --to.')
      const question = { ...settingsIn(options), from, to }
      await run.open(source)
      const answer = await run.call('query.run', question)
      for (const warning of answer.warnings) tell(`warning: ${warning}`)
      await (options.json ? printJson : printText)(run, question, answer, options)
    }),
  )
}
