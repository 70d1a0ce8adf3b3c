import Database from 'better-sqlite3'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { lines } from '../src/import/testing/feeds'
import { farefront, fileWith, json, scratch, succeeds, townProject } from './support/program'

it('keeps a chosen encoding when a source is read again', { tags: 'long' }, () => {
  const table = fileWith('hops.csv', Buffer.from(lines('from,to,time,duration', 'Plze\xf2,B,1,1'), 'latin1'))
  expect(farefront('query', table, '--from', 'Plzeò', '--to', 'B').stderr).toContain('read as Windows-1252')
  const project = join(scratch(), 'hops.farefront')
  succeeds('import', project, table)
  expect(succeeds('import', project, table, '--encoding', 'cp1250')).toContain('Plzeň')
  succeeds('import', project, table, '--columns', 'from,to,time,duration')
  const database = new Database(project)
  database.exec('UPDATE source SET compiler_version = 0')
  database.close()
  expect(json('query', project, '--from', 'Plzeň', '--to', 'B').from.name).toBe('Plzeň')
})

it('warns of far places at the import and in results', { tags: 'long' }, async () => {
  const project = await townProject()
  const places = fileWith('grid.csv', lines('id,lat,lon,jobs', 'a,20.5,10.5,1'))
  const told = (...args: string[]) => farefront(...args).stderr
  const out = (name: string) => ['--out', join(scratch(), name)]
  expect(told('import', project, places)).toContain('look swapped')
  expect(
    told(
      'accessibility',
      project,
      '--origins',
      'stops',
      '--destinations',
      'grid',
      '--time',
      '30',
      ...out('a.csv'),
    ),
  ).toContain('look swapped')
  const reach = told('report', project, '--from', '20.5,10.5', '--destinations', places, ...out('r.html'))
  expect(reach).toMatch(/The origin .* look swapped[^]*In grid.csv, .* look swapped/)
  expect(told('query', project, '--from', '10.5,20.5', '--to', '20.5,10.5')).toMatch(
    /The destination .* look swapped/,
  )
})

it('warns of a count that a spreadsheet would round', { tags: 'long' }, () => {
  const hops = Array.from({ length: 150 }, (_, row) => Math.floor(row / 10)).map(
    (hop) => `v${hop},v${hop + 1},${hop},1,0`,
  )
  const table = fileWith('ties.csv', lines('from,to,time,duration,cost', ...hops))
  const out = join(scratch(), 'out.csv')
  const ends = (last: string) => [
    '--origins',
    fileWith('o.csv', 'id\nv0\n'),
    '--destinations',
    fileWith('d.csv', `id\n${last}\n`),
  ]
  expect(farefront('matrix', table, ...ends('v14'), '--out', out).stderr).not.toContain('15 digits')
  expect(farefront('matrix', table, ...ends('v15'), '--out', out).stderr).toContain('15 digits')
  expect(readFileSync(out, 'utf8')).toContain(`,${10n ** 15n}\r\n`)
  expect(farefront('report', table, '--from', 'v0', '--to', 'v15', '--out', out).stderr).toContain(
    '15 digits',
  )
})
