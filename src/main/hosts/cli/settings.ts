import { type Command, InvalidArgumentError, Option } from 'commander'
import { type Settings, settingsSchema } from '../../../shared/question'
import { validated } from '../../handlers/dispatch'

export function number(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text.trim())) throw new InvalidArgumentError('Expected a number.')
  return Number(text)
}

function clockTime(text: string): number {
  const parts = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text.trim())
  if (!parts) throw new InvalidArgumentError('Expected a time such as 07:30.')
  return Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3] ?? 0)
}

/** The options of every command that searches. */
export function withSettings(command: Command): Command {
  return command
    .addOption(
      new Option('--objective <name>', 'the time to minimise (default: fastest)').choices([
        'fastest',
        'earliest',
      ]),
    )
    .option('--date <YYYY-MM-DD>', 'the date of travel (default: a typical weekday with service)')
    .option('--depart <HH:MM>', 'the earliest start (default: 07:00)', clockTime)
    .option('--window <minutes>', 'for fastest, how much later a journey may start (default: 60)', number)
    .option('--max-rides <n>', 'the most rides (default: 4)', number)
    .option('--max-duration <minutes>', 'the longest journey (default: 120)', number)
    .option('--max-access <metres>', 'the longest first and last walk (default: 800)', number)
    .option('--max-transfer-walk <metres>', 'the longest walk in a change (default: 400)', number)
    .option('--min-change <seconds>', 'the least time for a change (default: 60)', number)
    .option('--walk-speed <km/h>', 'the speed of walking (default: 4.5)', number)
    .addOption(
      new Option('--ties <which>', 'which tied journeys count (default: fewest-rides)').choices([
        'fewest-rides',
        'all',
      ]),
    )
    .option('--missing-fare <amount>', 'the price of a ride that no rule prices (default: the highest price)')
}

export function settingsIn(options: object): Settings {
  const given = Object.entries(options).filter(([name]) => name in settingsSchema.shape)
  const flagOf = (name: string): string =>
    `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
  return validated(settingsSchema, Object.fromEntries(given), flagOf)
}
