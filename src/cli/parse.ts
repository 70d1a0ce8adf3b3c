import { Command, CommanderError, InvalidArgumentError } from 'commander'
import { existsSync } from 'node:fs'
import { version } from '../../package.json'
import { InputError } from '../core/errors'
import { failureOf } from '../system/failure'
import { COLUMNS_ADVICE } from './columns'
import { tell } from './output'

const EXIT_CODES = { input: 2, cancelled: 130, internal: 1 }

/** Commands are added to it before `runProgram`. */
export const program = new Command('farefront')
  .description('Every efficient trade-off between fare and travel time. With no command, opens the app.')
  .version(version)
  .enablePositionalOptions()
  .showHelpAfterError('See --help.')
  .exitOverride()

/** Runs the command that the arguments name, and sets the exit code. */
export function runProgram(): void {
  // A reader that has had enough, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') tell(`error: The output could not be written (${error.code}).`)
    process.exit(error.code === 'EPIPE' ? 0 : EXIT_CODES.input)
  })

  // Where the launcher started this process, it ends with the launcher, however that was killed.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  process.channel?.unref()

  program.parseAsync().catch((error: unknown) => {
    if (error instanceof CommanderError && !(error instanceof InvalidArgumentError)) {
      const first = program.args.at(0) ?? '-'
      const isKnown =
        first.startsWith('-') || existsSync(first) || program.commands.some((each) => each.name() === first)
      if (error.exitCode !== 0 && !isKnown) tell(`"${first}" is neither a project file nor a command.`)
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_CODES.input
      return
    }
    const { kind, message, preview } = failureOf(
      error instanceof InvalidArgumentError ? new InputError(error.message) : error,
    )
    tell(`error: ${message}${preview ? ` ${COLUMNS_ADVICE}` : ''}`)
    process.exitCode = EXIT_CODES[kind]
  })
}
