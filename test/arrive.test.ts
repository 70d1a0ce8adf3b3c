import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lines, TINY, tripTables } from '../src/import/testing/feeds'
import {
  fileWith,
  frontierOf,
  json,
  refusal,
  scratch,
  succeeds,
  townProject,
  townZip,
} from './support/program'

const PAIR = ['--from', 'A', '--to', 'C', '--date', '2026-03-04']
const at = (hours: number, minutes: number) => hours * 3600 + minutes * 60

test('arriving by a time trades a later start against the fare', async () => {
  const town = await townProject()
  const asked = [town, ...PAIR, '--arrive', '07:45']
  const answer = json('query', ...asked, '--objective', 'latest')
  expect(frontierOf(answer)).toEqual([`${at(7, 15)} 5.00 x1`, `${at(7, 0)} 2.00 x1`])
  expect(answer.settings).toMatchObject({ objective: 'latest', arrive: at(7, 45) })
  expect(frontierOf(json('query', ...asked, '--max-duration', '44'))).toEqual([`${at(7, 15)} 5.00 x1`])
  expect(json('within', ...asked, '--time', '07:10').point.cost).toBe('5.00')
  expect(json('within', ...asked, '--time', '07:10', '--cost', '2').exists).toBe(false)

  const out = join(scratch(), 'matrix.csv')
  succeeds(
    'matrix',
    town,
    '--origins',
    'stops',
    '--destinations',
    'stops',
    '--date',
    '2026-03-04',
    '--arrive',
    '07:45',
    '--out',
    out,
  )
  expect(readFileSync(out, 'utf8')).toContain(`A,C,${at(7, 15)},5.00,1`)
})

test('a later start is the better one in a comparison and its report', { tags: 'long' }, async () => {
  const town = await townZip({
    ...tripTables({ early: 'A 7:00, C 7:30', late: 'A 7:10, C 7:40' }),
    'trips.txt': lines('route_id,service_id,trip_id', 'R,week,early', 'R,once,late'),
    'calendar_dates.txt': lines('service_id,date,exception_type', 'once,20260305,1'),
  })
  const asked = [town, ...PAIR, '--arrive', '07:45', '--against-date', '2026-03-05']
  expect(json('compare', ...asked).moved.verdict).toBe('better')
  const out = join(scratch(), 'report.html')
  succeeds('report', ...asked, '--out', out)
  const page = readFileSync(out, 'utf8')
  for (const words of [
    'are better off',
    'The latest journey starts at 07:10 instead of 07:00',
    'arriving by 07:45',
    '--arrive 07:45',
  ])
    expect(page).toContain(words)
})

test('a journey may start on the evening before', async () => {
  const town = await townZip({
    ...tripTables({ night: 'A 23:50, C 24:20' }),
    'routes.txt': TINY['routes.txt'],
  })
  expect(succeeds('query', town, ...PAIR, '--arrive', '00:30')).toContain(
    'start -00:10:00, 2.00 EUR: 1 journey',
  )
})

test('what cannot arrive by a time says so', { tags: 'long' }, async () => {
  const asked = [await townProject(), ...PAIR, '--arrive', '08:00']
  expect(refusal('typical', ...asked)).toContain('cannot arrive by a time')
  expect(refusal('day', ...asked)).toContain('cannot arrive by a time')
  expect(refusal('query', ...asked, '--objective', 'fastest')).toContain(
    '--arrive goes with --objective latest',
  )
  const edges = fileWith('edges.csv', lines('from,to,departure,duration,cost', 'a,b,1,1,1'))
  expect(refusal('query', edges, '--from', 'a', '--to', 'b', '--objective', 'latest')).toContain(
    'needs a GTFS timetable',
  )
})
