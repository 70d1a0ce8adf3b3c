import { NOT_UTF8_TEXT } from '../shared/encodings'
import type { Problem } from '../shared/problem'

/** A kind of fault. Each is a constant, since the log tells kinds apart by identity. */
export type Fault = Pick<Problem, 'outcome' | 'what' | 'action'>

const EXAMPLES_KEPT = 5
const DETAIL_LENGTH = 200

export const skipped = (what: string, action: string): Fault => ({ outcome: 'skipped', what, action })
export const repaired = (what: string, action: string): Fault => ({ outcome: 'repaired', what, action })
export const noted = (what: string, action: string): Fault => ({ outcome: 'noted', what, action })

export const NOT_UTF8 = repaired(
  NOT_UTF8_TEXT,
  'It was read as Windows-1252. If names look wrong, save the file as UTF-8.',
)

/** Text from a file, as one line of a length that a message can show. */
export function excerpt(text: string, length: number = DETAIL_LENGTH): string {
  const cut = text.length > length ? `${text.slice(0, length - 1)}…` : text
  return cut.replace(/\p{Cc}/gu, ' ')
}

/** Counts faults by file and kind, and keeps the first few cases of each. */
export class ProblemLog {
  private readonly byFile = new Map<string, Map<Fault, Problem>>()

  add(fault: Fault, file: string, line: number | null, detail: string): void {
    let kinds = this.byFile.get(file)
    if (!kinds) this.byFile.set(file, (kinds = new Map()))
    let problem = kinds.get(fault)
    if (!problem) kinds.set(fault, (problem = { ...fault, file, count: 0, examples: [] }))
    problem.count++
    if (problem.examples.length < EXAMPLES_KEPT) problem.examples.push({ line, detail: excerpt(detail) })
  }

  has(fault: Fault, file: string): boolean {
    return this.byFile.get(file)?.has(fault) ?? false
  }

  list(): Problem[] {
    return [...this.byFile.values()].flatMap((kinds) => [...kinds.values()])
  }
}
