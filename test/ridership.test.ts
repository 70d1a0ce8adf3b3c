import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { farefront, fileWith, json, succeeds, townProject, townZip } from './support/program'

test('a project keeps a table with its choices, through a change and a new reading', async () => {
  const project = await townProject()
  const file = fileWith('od.csv', ',x,C\nx,0,7\nC,2,0')
  const largest = (...flags: string[]) => json('ridership', project, '--ridership', 'od', ...flags).largest[0]
  succeeds('ridership', project, '--ridership', file, '--origins-in', 'columns', '--match', 'x=A', '--save')
  expect(largest('--match', 'x=B', '--save')).toEqual({ from: 'C', to: 'B', trips: 7 })
  new Database(project).exec("UPDATE source SET compiler_version = 0 WHERE name = 'od'").close()
  expect(largest()).toEqual({ from: 'C', to: 'B', trips: 7 })
})

test('a query of pairs warns that their trips are not used', async () => {
  const { status, stderr } = farefront(
    'query',
    await townZip(),
    '--pairs',
    fileWith('p.csv', 'from,to,trips\nA,C,3'),
  )
  expect(status).toBe(0)
  expect(stderr).toContain('The trips in "trips" are not used')
})
