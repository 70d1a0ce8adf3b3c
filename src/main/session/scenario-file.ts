import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import { z } from 'zod'
import { InputError } from '../../core/errors'
import { type Scenario, scenarioSchema } from '../../shared/scenario'
import { explainFileError } from '../../system/files'
import { validated } from '../../system/validation'

const FORMAT = 'farefront-scenario'
const LARGEST_BYTES = 50e6

const envelopeSchema = z.looseObject({ format: z.literal(FORMAT), version: z.int().min(1) })

/** As editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
function textOf(bytes: Buffer): string {
  const encoding =
    bytes[0] === 0xfe || bytes[0] === 0
      ? 'utf-16be'
      : bytes[0] === 0xff || bytes[1] === 0
        ? 'utf-16le'
        : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}

export function isScenarioFile(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile() || stats.size > LARGEST_BYTES) return false
  try {
    const [file, head] = [openSync(path, 'r'), Buffer.alloc(64)]
    readSync(file, head)
    closeSync(file)
    return textOf(head).trimStart().startsWith('{') && textOf(readFileSync(path)).includes(`"${FORMAT}"`)
  } catch (error) {
    throw explainFileError(error, path)
  }
}

export function readScenario(path: string): Scenario {
  const name = basename(path)
  if (!isScenarioFile(path)) throw new InputError(`${name} is not a scenario that Farefront exported.`)
  let value: unknown
  try {
    value = JSON.parse(textOf(readFileSync(path)))
  } catch (error) {
    throw new InputError(`${name} is not valid JSON: ${(error as Error).message}`)
  }
  const inFile = (field: string): string => `${name}: ${field}`
  const { format: _, version, ...scenario } = validated(envelopeSchema, value, inFile)
  if (version > 1)
    throw new InputError(`${name} was exported by a newer Farefront. Update Farefront to read it.`)
  return validated(scenarioSchema, scenario, inFile)
}

export function scenarioText(scenario: Scenario): string {
  return `${JSON.stringify({ format: FORMAT, version: 1, ...scenario }, null, 2)}\n`
}
