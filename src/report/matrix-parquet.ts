import { closeSync, openSync, readSync } from 'node:fs'
import { ByteWriter, ParquetWriter, type SchemaElement } from 'hyparquet-writer'
import { decimalsOf } from '../core/decimal'
import type { Task } from '../core/task'
import type { Analysis } from '../shared/analysis'
import { LINE_END } from '../system/csv'
import { writeWhole } from '../system/files'

const ROWS_OF_GROUP = 1 << 17
const CHUNK_BYTES = 1 << 20
/** Costs get at least this many places, so that the shards of a matrix have one schema. */
const COST_SCALE = 4
/** The digits that a signed number of 8 and of 16 bytes always holds. */
const [LONG_DIGITS, DECIMAL_DIGITS] = [18, 38]
const AT_LEAST = 'at least '

export interface ParquetMatrix {
  /** The rows as the CSV has them, with no header, and with places by their index. */
  rowsPath: string
  rows: number
  path: string
  origins: string[]
  destinations: string[]
  percentiles: number[]
  markEstimates: boolean
  analysis: Analysis
}

interface Column {
  element: Omit<SchemaElement, 'name'>
  read(cell: string): unknown
}

const TEXT = { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } } as const

/** Writes a finished matrix as Parquet, a row group at a time. Gives warnings. */
export function writeParquetMatrix(matrix: ParquetMatrix, task: Task): string[] {
  const { origins, destinations, percentiles, markEstimates, analysis } = matrix
  const shift = percentiles.length > 1 ? 1 : 0
  const [timeAt, costAt, countAt] = [2 + shift, 3 + shift, 4 + shift]
  const countIn = (cell: string): string => (cell.startsWith(AT_LEAST) ? cell.slice(AT_LEAST.length) : cell)

  // A column has one type for the whole file, so the rows are gone through once to see what it must hold.
  let [whole, scale, countDigits, isWholeTime] = [0, COST_SCALE, 0, analysis.timeUnit === 'seconds']
  for (const cells of rowsOf(matrix, task, 0)) {
    whole = Math.max(whole, cells[costAt].split('.')[0].length)
    scale = Math.max(scale, decimalsOf(cells[costAt]))
    countDigits = Math.max(countDigits, countIn(cells[countAt]).length)
    isWholeTime &&= (Number(cells[timeAt]) | 0) === Number(cells[timeAt])
  }

  const cost = exactColumn(whole, scale)
  const count = exactColumn(countDigits, 0)
  const columns: (Column & { name: string; at: number; isOptional?: true })[] = [
    { name: 'from_id', at: 0, element: TEXT, read: (cell) => origins[Number(cell)] },
    { name: 'to_id', at: 1, element: TEXT, read: (cell) => destinations[Number(cell)] },
    ...(shift ? [{ name: 'percentile', at: 2, element: { type: 'DOUBLE' } as const, read: Number }] : []),
    { name: 'time', at: timeAt, element: { type: isWholeTime ? 'INT32' : 'DOUBLE' }, read: Number },
    { name: 'cost', at: costAt, ...cost },
    {
      name: 'count',
      at: countAt,
      isOptional: true,
      element: count.element,
      read: (cell) => (cell === '' ? null : count.read(countIn(cell))),
    },
    {
      name: 'exact',
      at: countAt,
      isOptional: true,
      element: { type: 'BOOLEAN' },
      read: (cell) => (cell === '' ? null : !cell.startsWith(AT_LEAST)),
    },
  ]
  if (markEstimates)
    columns.push({
      name: 'estimated',
      at: countAt + 1,
      element: { type: 'BOOLEAN' },
      read: (cell) => cell === '1',
    })

  const bytes = new ByteWriter()
  const writer = new ParquetWriter({
    writer: bytes,
    schema: [
      { name: 'matrix', num_children: columns.length },
      ...columns.map(({ name, element, isOptional }): SchemaElement => ({
        name,
        ...element,
        repetition_type: isOptional ? 'OPTIONAL' : 'REQUIRED',
      })),
    ],
    kvMetadata: [{ key: 'farefront', value: JSON.stringify({ ...analysis, percentiles }) }],
  })
  const taken = (): Uint8Array => {
    const written = bytes.getBytes()
    bytes.index = 0
    return written
  }
  function* parts(): Generator<Uint8Array> {
    let group = columns.map(({ name }) => ({ name, data: [] as unknown[] }))
    const flush = (): void => {
      void writer.write({ columnData: group, rowGroupSize: ROWS_OF_GROUP })
      group = group.map(({ name }) => ({ name, data: [] }))
    }
    for (const cells of rowsOf(matrix, task, 1)) {
      columns.forEach(({ at, read }, column) => group[column].data.push(read(cells[at])))
      if (group[0].data.length < ROWS_OF_GROUP) continue
      flush()
      yield taken()
    }
    flush()
    void writer.finish()
    yield taken()
  }
  writeWhole(matrix.path, parts())
  return Object.entries({ cost, count }).flatMap(([name, { element }]) =>
    element === TEXT
      ? `A ${name} has more than ${DECIMAL_DIGITS} digits, which no number of Parquet holds, so that column is text.`
      : [],
  )
}

/** The narrowest type that loses no digit of decimals with this many places before and after the point. */
function exactColumn(whole: number, scale: number): Column {
  if (whole + scale > DECIMAL_DIGITS) return { element: TEXT, read: String }
  const isLong = whole + scale <= LONG_DIGITS
  if (isLong && scale === 0) return { element: { type: 'INT64' }, read: BigInt }
  const precision = isLong ? LONG_DIGITS : DECIMAL_DIGITS
  return {
    element: {
      ...(isLong ? { type: 'INT64' } : { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16 }),
      converted_type: 'DECIMAL',
      logical_type: { type: 'DECIMAL', precision, scale },
      precision,
      scale,
    },
    read(cell) {
      const [before, after = ''] = cell.split('.')
      return BigInt(before + after.padEnd(scale, '0').slice(0, scale))
    },
  }
}

/** `pass` is 0 or 1, for the progress. */
function* rowsOf({ rowsPath, rows }: ParquetMatrix, task: Task, pass: number): Generator<string[]> {
  const file = openSync(rowsPath, 'r')
  try {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES)
    let [rest, done] = ['', 0]
    for (let length; (length = readSync(file, chunk)) > 0;) {
      task.progress('Writing Parquet', (pass + done / rows) / 2)
      const lines = (rest + chunk.toString('latin1', 0, length)).split(LINE_END)
      rest = lines.pop() ?? ''
      done += lines.length
      for (const line of lines) yield line.split(',')
    }
  } finally {
    closeSync(file)
  }
}
