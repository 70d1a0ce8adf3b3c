import { describe, expect, test } from 'vitest'
import { InputError } from '../../core/errors'
import { UnknownColumns } from '..'
import { lines } from '../testing/feeds'
import { importEdges } from '../testing/sources'

const EDGES = ['u v 1 2 3', 'v w 4 5 6']
const ROWS = ['u,v,1,2,3', 'v,w,4,5,6']

test.each([
  'Origin,Destination,Dep. time,Travel time,Price (€)',
  'source,target,timestamp,lambda,weight',
  'u,v,t,λ,c',
  'from_stop_id,to_stop_id,departure_min,duration_min,fare_eur',
  'Departure station,Arrival station,Start,Duration,Cost',
  '# from,to,time,duration,cost',
])('the header %s', async (header) => {
  expect(await importEdges(lines(header, ...ROWS))).toMatchObject({ edges: EDGES, problems: [] })
})

test('titles, comments, empty rows and a second header are no data rows', async () => {
  const header = 'cost;to;from;duration;time'
  const text = lines(
    'Trips from here to there',
    header,
    '3;v;u;2;1',
    ';;',
    '# "later; or',
    '#x;;',
    header,
    '6;w;v;5;4',
  )
  expect(await importEdges(Buffer.from(`\ufeff${text}`, 'utf16le'))).toMatchObject({
    edges: EDGES,
    problems: [
      'skipped table.csv:1 There is text above the header.',
      'skipped table.csv:7 The header comes again among the rows.',
    ],
  })
})

test('a name that starts like a comment is a name', async () => {
  const { edges } = await importEdges(lines('from,to,time,duration', '#1,#2,1,1', '"# 2",%3,2,1'))
  expect(edges).toEqual(['#1 #2 1 1 1', '# 2 %3 2 1 1'])
})

describe('research lists', () => {
  test.each([
    ['spaces', lines(...EDGES)],
    ['runs of spaces and tabs', '  u \t v  1\t\t2 3 \r\n\r\nv w 4 5 6'],
    ['comments', lines('% edges from u to v', EDGES[0], '#x, y', '  % z', `${EDGES[1]} # the last`)],
    ['a header', lines('u v t λ c', ...EDGES)],
    ['a header in a comment', lines('% to from t λ c', 'v u 1 2 3', 'w v 4 5 6')],
  ])('with %s', async (_, text) => {
    expect(await importEdges(text)).toMatchObject({ edges: EDGES, problems: [] })
  })

  test('with no costs, below a line of sizes', async () => {
    expect(await importEdges(lines('3 2', '0 1 1 2', '1 2 4 5'))).toMatchObject({
      edges: ['0 1 1 2 1', '1 2 4 5 1'],
      hasCosts: false,
      problems: ['skipped table.csv:1 There is text above the header.'],
    })
  })

  test.each(['Old Mill\tQuay\t1\t2', '"Old Mill" Quay 1 2'])('with spaces in a name: %j', async (text) => {
    expect((await importEdges(text)).vertices).toEqual(['Old Mill', 'Quay'])
  })

  test.each([
    ['a b x 2', 'line 1: departure "x" is not a clock time'],
    ['a b 1', 'line 1: a blank duration is not a number'],
    ['a b 1 2 3', 'line 1: there are more cells'],
  ])('a bad first row, %s, is not taken for a title', async (row, message) => {
    await expect(importEdges(lines(row, 'b c 1 2', 'c d 1 2'))).rejects.toThrow(message)
  })
})

describe('columns that cannot be told', () => {
  const odd = lines('from,b,when,len,fare', ...ROWS)

  test('are listed, with a preview', async () => {
    const error = await importEdges(odd).catch((error) => error)
    expect(error).toBeInstanceOf(UnknownColumns)
    expect(error).toBeInstanceOf(InputError)
    expect(error.message).toContain('Its columns are "from", "b", "when", "len", "fare".')
    expect(error.message).not.toContain('--columns')
    expect(error.preview).toEqual({
      fileName: 'table.csv',
      rows: odd
        .trim()
        .split('\n')
        .map((row) => row.split(',')),
      guess: { roles: { from: 0, cost: 4 }, header: true },
    })
  })

  test.each([
    [lines(...ROWS), 'The table has no header.'],
    [lines('a b 7:00 7:10'), 'The table has no header.'],
    [lines('a b 1', 'b c 2'), 'No column was found for arrival or duration.'],
    [lines('p q r s', 'a b 1 2'), 'No column was found for from, to, departure'],
    [lines('from,to,time,duration,fare (adult),fare (child)', 'a,b,1,1,2,1'), 'Two columns may hold cost.'],
  ])('%j', async (text, message) => {
    const error = await importEdges(text).catch((error) => error)
    expect(error).toBeInstanceOf(UnknownColumns)
    expect(error.message).toContain(message)
  })

  test('are mapped by name or position, and the rest are still guessed', async () => {
    const roles = { to: 'B', departure: 2, duration: '3' }
    expect((await importEdges(odd, { roles })).edges).toEqual(EDGES)
    expect((await importEdges(odd, { roles: { ...roles, cost: '' } })).hasCosts).toBe(false)
  })

  test('are mapped in a table with no header', async () => {
    const roles = { from: 0, to: 1, departure: 2, duration: 3, cost: 4 }
    expect((await importEdges(lines(...ROWS), { roles })).edges).toEqual(EDGES)
    expect((await importEdges(lines('0,1,2,3,4', ...ROWS), { roles, header: true })).edges).toEqual(EDGES)
  })

  test('a mapping overrides what the header says', async () => {
    const { edges } = await importEdges(lines('from,to,time,arrival,cost', ...ROWS), {
      roles: { duration: 'arrival' },
    })
    expect(edges).toEqual(EDGES)
  })

  test.each([
    [{ to: 'nowhere' }, 'There is no column "nowhere" for to.'],
    [{ to: 9 }, 'There is no column "9" for to.'],
    [{ from: 1, to: 'b' }, 'One column is given for both from and to.'],
  ])('%j is no mapping', async (roles, message) => {
    await expect(importEdges(odd, { roles })).rejects.toThrow(message)
  })
})
