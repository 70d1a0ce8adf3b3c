import { InvalidArgumentError, Option } from 'commander'
import { ENCODING_NAMES, encodingNamed } from '../shared/encodings'

export function encodingOption(): Option {
  const help = 'for files that are not in Unicode, such as Windows-1251 or Shift-JIS (default: detected)'
  return new Option('--encoding <name>', help).argParser((text) => {
    const encoding = encodingNamed(text)
    if (!encoding) throw new InvalidArgumentError(`Expected one of ${ENCODING_NAMES.join(', ')}.`)
    return encoding
  })
}
