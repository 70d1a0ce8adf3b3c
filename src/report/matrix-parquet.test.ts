import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parquetMetadata, parquetReadObjects } from 'hyparquet'
import { expect, it } from 'vitest'
import { UNWATCHED } from '../core/task'
import { folderOf } from '../import/testing/feeds'
import { writeParquetMatrix } from './matrix-parquet'

/** The file's rows with decimals left as they are stored, since the reader would round them to doubles. */
async function written(rows: string[], timeUnit = 'seconds') {
  const folder = folderOf({ rows: rows.map((row) => `${row}\r\n`).join('') })
  const path = join(folder, 'matrix.parquet')
  const ids = ['=Praça, 1', '007']
  const analysis = { timeUnit, costUnit: 'money', currency: 'EUR', settings: {}, warnings: [] } as never
  const warnings = writeParquetMatrix(
    {
      rowsPath: join(folder, 'rows'),
      rows: rows.length,
      path,
      origins: ids,
      destinations: ids,
      percentiles: [],
      markEstimates: false,
      analysis,
    },
    UNWATCHED,
  )
  const file = new Uint8Array(readFileSync(path)).buffer
  const metadata = parquetMetadata(file)
  const types = metadata.schema
    .slice(1)
    .map(({ type, precision, scale }) => (precision ? `DECIMAL(${precision},${scale})` : type))
  for (const column of metadata.schema)
    if (column.precision) column.converted_type = column.logical_type = undefined
  return { warnings, types, metadata, rows: await parquetReadObjects({ file, metadata }) }
}

it('keeps ids as they are, costs exact, and bounds apart from counts', async () => {
  const { rows, types } = await written(
    ['0,1,600,2.50,999999999999999999', '1,0,7.5,0.10,at least 3'],
    'plain',
  )
  expect(types).toEqual(['BYTE_ARRAY', 'BYTE_ARRAY', 'DOUBLE', 'DECIMAL(18,4)', 'INT64', 'BOOLEAN'])
  expect(rows).toEqual([
    { from_id: '=Praça, 1', to_id: '007', time: 600, cost: 25000n, count: 999999999999999999n, exact: true },
    { from_id: '007', to_id: '=Praça, 1', time: 7.5, cost: 1000n, count: 3n, exact: false },
  ])
})

it('widens the column for a count of any size', async () => {
  const wide = await written([`0,1,60,0.000001,${10n ** 38n - 1n}`])
  expect(wide.types.slice(2, 5)).toEqual(['INT32', 'DECIMAL(18,6)', 'DECIMAL(38,0)'])
  expect(BigInt(`0x${Buffer.from(wide.rows[0].count).toString('hex')}`)).toBe(10n ** 38n - 1n)
  expect(wide.warnings).toEqual([])
  const text = await written(['0,0,0,0,1', `0,1,60,1,${2n ** 200n}`])
  expect(text.rows.map(({ count }) => count)).toEqual(['1', String(2n ** 200n)])
  expect(text.warnings).toEqual([expect.stringContaining('that column is text')])
})

it('writes no rows, or many in row groups', { tags: 'long' }, async () => {
  expect((await written([])).rows).toEqual([])
  const { rows, metadata } = await written(Array.from({ length: 140_000 }, (_, row) => `0,1,${row},1,`))
  expect(metadata.row_groups.map((group) => group.num_rows)).toEqual([131072n, 8928n])
  expect(rows.filter(({ time, count }, row) => time === row && count === null)).toHaveLength(140_000)
})
