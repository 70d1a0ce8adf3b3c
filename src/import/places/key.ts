import { type Fault, noted, type ProblemLog } from '../problems'
import { parseNumber } from '../table/values'
import { furtherColumns, placeColumns, type PlaceColumns } from './columns'

const otherKey = (cause: string, name: string): Fault =>
  noted(cause, `The column "${name}" is unique, and was taken as the id.`)
const noKey = (cause: string): Fault => noted(cause, 'No column is unique, so places were numbered from 1.')

const KEY_WORD =
  /^([a-z]{0,8}id\d*|code?|codigo|cd|key|no|nr|num|number|index|idx|ref|fips|gisjoin|tract|zone|zona|taz|cell|hex)$/
const COUNT_WORD = /job|pop|emp|resid|people|house|school|total|count|work|paid|covid/i

const isKeyName = (name: string): boolean =>
  !COUNT_WORD.test(name.replace(/county/i, '')) &&
  !/^(no|nr|num|number)[\W_]+\p{L}/iu.test(name) &&
  name.split(/[^\p{L}\d]+|(?<=[a-z])(?=[A-Z])/u).some((word) => KEY_WORD.test(word.toLowerCase()))

/** For different whole numbers: they have one width of some length, or go up from row to row. */
const areCodes = (texts: string[]): boolean =>
  texts.every(({ length }) => length >= 4 && length === texts[0].length) ||
  texts.every((text, row) => row === 0 || Number(text) === Number(texts[row - 1]) + 1) ||
  (texts.length >= 5 && texts.every((text, row) => row === 0 || Number(text) > Number(texts[row - 1])))

export interface KeyChoice {
  /** Undefined where places are numbered. */
  id: number | undefined
  /** The columns that may hold opportunities. */
  further: number[]
}

/** Sees every row of a file of places, and tells which column is its key. */
export class KeyFinder {
  private rows = 0
  private blanks = 0
  private readonly named = new Set<string>()
  /** The columns that are filled and different in every row so far. */
  private readonly unique = new Map<number, Set<string>>()

  constructor(
    private readonly names: string[],
    private readonly columns: PlaceColumns,
  ) {
    names.forEach((name, column) => {
      if (name !== '' && ![columns.id, columns.lat, columns.lon].includes(column))
        this.unique.set(column, new Set())
    })
  }

  add(cell: (column: number) => string): void {
    this.rows++
    const id = this.columns.id === undefined ? '' : cell(this.columns.id)
    if (id === '') this.blanks++
    else this.named.add(id)
    for (const [column, seen] of this.unique) {
      const text = cell(column)
      if (text === '' || seen.size === seen.add(text).size) this.unique.delete(column)
    }
  }

  /** The column that is named as the id has one value in all of several rows. */
  get isConstant(): boolean {
    return this.rows > 2 && this.named.size === 1 && this.blanks === 0
  }

  /** The columns that are unique and are named like keys, other than the one that is named as the id. */
  get otherKeys(): number[] {
    return [...this.unique.keys()].filter((column) => isKeyName(this.names[column]))
  }

  /** Says so in the log, where the id is not the column that its name suggests. */
  choose(log: ProblemLog, file: string): KeyChoice {
    const { fault, ...choice } = this.decide()
    if (fault) log.add(fault, file, null, this.names.filter(Boolean).join(', '))
    return choice
  }

  /** An id that tells most rows apart stays the id: its repeats are faults of those rows. */
  private decide(): KeyChoice & { fault?: Fault } {
    const { names, columns, rows } = this
    const further = furtherColumns(names, columns)
    const usual = { id: columns.id, further }
    if (this.named.size > rows / 2) return usual
    const hasId = columns.id !== undefined
    const cause = hasId
      ? `The column "${names[columns.id ?? 0]}" does not tell places apart.`
      : 'No column is named id.'
    const all = (column: number, test: (text: string) => boolean): boolean =>
      [...(this.unique.get(column) ?? [])].every(test)
    const candidates = [...this.unique.keys()].filter((column) => column !== columns.name)
    const key =
      candidates.find((column) => placeColumns([names[column]]).id !== undefined) ??
      candidates.find(
        (column) => isKeyName(names[column]) && all(column, (text) => !/^-?\d+[.,]\d+$/.test(text)),
      ) ??
      candidates.find(
        (column) => rows > 1 && all(column, (text) => parseNumber(text) === null && text.length <= 40),
      )
    if (key !== undefined)
      return {
        id: key,
        further: further.filter((column) => column !== key),
        fault: otherKey(cause, names[key]),
      }
    // Whole numbers that come first or look like codes are most often a key, but may count something, so they stay opportunities.
    const numbers = candidates.find(
      (column) =>
        rows > 1 &&
        !COUNT_WORD.test(names[column]) &&
        all(column, (text) => /^\d+$/.test(text)) &&
        (column === 0 || areCodes([...(this.unique.get(column) ?? [])])),
    )
    if (numbers !== undefined) return { id: numbers, further, fault: otherKey(cause, names[numbers]) }
    return this.isConstant ? { id: undefined, further, fault: noKey(cause) } : usual
  }
}
