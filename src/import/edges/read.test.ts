import { describe, expect, test } from 'vitest'
import { InputError } from '../../core/errors'
import { lines } from '../testing/feeds'
import { importEdges } from '../testing/sources'

const CLOCK = 'from,to,departure,arrival,fare'
const PLAIN = 'from,to,time,duration,cost'

describe('times', () => {
  test('clock times are seconds, and equal rows are separate edges', async () => {
    const rows = ['A,B,7:05,07:20:30,2.50,Red', 'A,B,7:05,07:20:30,2.50,Red', 'B,C,11:50 PM,25:10,1,']
    expect(await importEdges(lines(`${CLOCK},line`, ...rows))).toMatchObject({
      edges: ['A B 25500 930 25 Red', 'A B 25500 930 25 Red', 'B C 85800 4800 10'],
      vertices: ['A', 'B', 'C'],
      line: Int32Array.of(0, 0, -1),
      clock: true,
      timeDecimals: 0,
      costDecimals: 1,
      hasCosts: true,
      problems: [],
    })
  })

  test.each([
    ['duration', ['A,B,7:00,7:20:30,20', 'A,B,7:00,7:20,25', 'A,B,7:00,7:20,', 'A,B,7:00,7:20,soon'], 1200],
    [
      'duration (s)',
      ['A,B,7:00,7:20,1200', 'A,B,7:00,7:20,1201', 'A,B,7:00,7:20,0:20', 'A,B,7:00,7:20,20'],
      1200,
    ],
    ['duration', ['A,B,1,3,2.0', 'A,B,1,3,2.5', 'A,B,1,3,', 'A,B,1,3,-2'], 2],
  ])('a %s that disagrees with the arrival is reported', async (column, rows, duration) => {
    const table = await importEdges(
      lines(`from,to,departure,arrival,${column},cost`, ...rows.map((row) => `${row},1`)),
    )
    expect(table.duration[1]).toBe(duration)
    expect(table.problems).toEqual([expect.stringMatching(/^noted table.csv:3,5 A duration is not/)])
  })

  test.each([
    ['Old Mill', 'Old\u00a0Mill'],
    ['mill', 'Mill'],
    ['Quay', 'Qu\u00aday'],
  ])('the stops %j and %j stay apart, and are reported', async (one, other) => {
    const { vertices, problems } = await importEdges(lines(PLAIN, `s,${one},1,1,1`, `${other},z,2,1,1`))
    expect(vertices).toEqual(['s', one, other, 'z'])
    expect(problems).toEqual([expect.stringContaining('Two stops have names that differ only')])
  })

  test('plain times share the most decimals that any needs', async () => {
    expect(await importEdges(lines(PLAIN, 's,a,1,0,0', 'a,z,0.10,1e-3,3'))).toMatchObject({
      edges: ['s a 1000 0 0', 'a z 100 1 3'],
      clock: false,
      timeDecimals: 3,
      lines: [],
      line: new Int32Array(0),
    })
  })

  test.each([
    ['dep,arr', '0.1,0.3', '1 2'],
    ['dep,duration', '7:00,12.5', '25200 750'],
    ['dep,duration', '7:00,1:05', '25200 3900'],
    ['dep,duration', '7:00,90 s', '25200 90'],
    ['dep,travel time (s)', '7:00,90', '25200 90'],
    ['dep,duration_hours', '7:00,1.5', '25200 5400'],
    ['dep,duration [mm:ss]', '7:00,12:30', '25200 750'],
    ['dep,arr,duration', '7:00,7:10,9', '25200 600'],
  ])('%s as %s', async (header, cells, expected) => {
    const { edges } = await importEdges(lines(`from,to,${header}`, `A,B,${cells}`))
    expect(edges).toEqual([`A B ${expected} 1`])
  })

  test('a short hop over midnight is repaired and reported', async () => {
    expect(await importEdges(lines(CLOCK, 'A,B,23:50,0:10,1', 'B,C,24:20,0:30,1'))).toMatchObject({
      edges: ['A B 85800 1200 1', 'B C 87600 600 1'],
      problems: ['repaired table.csv:2,3 An arrival is past midnight, but is written from 00:00.'],
    })
  })
})

describe('costs', () => {
  const costs = (header: string, ...cells: string[]) =>
    importEdges(lines(`from;to;time;duration;${header}`, ...cells.map((cell) => `A;B;1;1;${cell}`)))

  test('are exact, however they are written', async () => {
    const { cost, costDecimals } = await costs('cost', '0.1', '0,2', '1e-3', '1 250,50', '1.5E2', 'free')
    expect([[...cost], costDecimals]).toEqual([[100, 200, 1, 1_250_500, 150_000, 0], 3])
  })

  test('are digits where a double would round any', async () => {
    expect(await costs('cost', '9007199254740993', '0.5', '0')).toMatchObject({
      cost: ['90071992547409930', '5', '0'],
      costDecimals: 1,
    })
    expect((await costs('cost', '0.30000000000000004', '1')).cost).toEqual([
      '30000000000000004',
      '100000000000000000',
    ])
  })

  test('are 1 with no column, and numbers left unread are pointed out', async () => {
    expect(await costs('toll', '4')).toMatchObject({
      edges: ['A B 1 1 1'],
      hasCosts: false,
      problems: ['noted table.csv:1 The table has no column of costs, but has numbers that were not read.'],
    })
  })

  test.each([
    ['Fare (EUR)', '2', 'EUR'],
    ['price_usd', '$2', 'USD'],
    ['fare', 'R$ 2,00', 'BRL'],
    ['fare', '2 CHF', 'CHF'],
    ['fare;currency', '2;GBP', 'GBP'],
    ['fare ($)', '$2', null],
  ])('%s of %s is in %s', async (header, cell, currency) => {
    expect(await costs(header, cell)).toMatchObject({ edges: ['A B 1 1 2'], currency })
  })

  test.each([
    [['€2', '£2'], 'line 3: fare "£2" is in GBP, but other costs are in EUR'],
    [['$2', '€2'], 'line 3: fare "€2" is in EUR, but other costs are in $'],
    [['1.250'], 'line 2: fare "1.250" may have decimals or thousands'],
  ])('%j are refused', async (cells, message) => {
    await expect(costs('fare', ...cells)).rejects.toThrow(message)
  })
})

test.each([
  [PLAIN, 'A,B,-1,1,1', 'time "-1" is negative'],
  [PLAIN, 'A,B,1,-0.5,1', 'duration "-0.5" is negative'],
  [PLAIN, 'A,B,1,1,-€2', 'cost "-€2" is negative'],
  [PLAIN, 'A,B,1,1,two', 'cost "two" is not a number'],
  [PLAIN, 'A,B,1,1', 'a blank cost is not a number'],
  [PLAIN, 'A,B,1,1,1e99', 'cost "1e99" has more than 40 digits'],
  [PLAIN, 'A,B,1,1,2,50', "there are more cells than the table's 5 columns"],
  [PLAIN, 'A,B,1e16,1,1', 'with time "1e16" and duration "1", the table\'s times need more than 15 digits'],
  [PLAIN, 'A,A,1,1,1', 'the edge is a loop, from "A" to itself'],
  [PLAIN, ',B,1,1,1', 'from is blank'],
  [PLAIN, 'A,#REF!,1,1,1', 'to "#REF!" is the error of a formula'],
  [CLOCK, 'A,B,5,4,1', 'arrival "4" is before departure "5"'],
  [CLOCK, 'A,B,8:00,7:50,1', 'arrival "7:50" is before departure "8:00"'],
  [CLOCK, 'A,B,-0:05,7:50,1', 'departure "-0:05" is negative'],
  [CLOCK, 'A,B,8:00,15,1', 'arrival "15" is not a clock time'],
  [CLOCK, 'A,B,noon,13:00,1', 'departure "noon" is not a clock time, such as 7:05, or a number'],
])('%s refuses %s', async (header, row, message) => {
  const error = await importEdges(lines(header, '', row)).catch((error) => error)
  expect(error).toBeInstanceOf(InputError)
  expect(error.message).toContain(`table.csv, line 3: ${message}`)
})

test.each([
  [lines(PLAIN), 'table.csv has no rows below its header.'],
  [lines('% nothing yet'), 'table.csv has no rows.'],
  [lines('from,to,time (s),duration (min)', 'A,B,1,1'), 'are in different units'],
])('%j is refused', async (text, message) => {
  await expect(importEdges(text)).rejects.toThrow(message)
})

test('spellings of one name are one vertex', async () => {
  const rows = ['Sé,a,1,1,1', '"Sé",b,1,1,1', `${'Sé'.normalize('NFD')},c,1,1,1`]
  const bytes = Buffer.concat([Buffer.from(lines(PLAIN, ...rows)), Buffer.from('Sé,d,1,1,1', 'latin1')])
  expect((await importEdges(bytes)).vertices).toEqual(['Sé', 'a', 'b', 'c', 'd'])
})

test.each([',', ' '])('rows split by %j keep their order across many windows and pages', async (mark) => {
  const edges = Array.from(
    { length: 70_000 },
    (_, edge) => `v${edge % 9999} w${edge % 7} ${edge} 2 ${edge % 5}`,
  )
  const rows = edges.map((edge, index) => edge.replaceAll(' ', mark) + (index % 1000 ? '' : '\r\n# a note'))
  const read = await importEdges([PLAIN.replaceAll(',', mark), ...rows].join('\r\n'))
  expect(read.edges.join() === edges.join()).toBe(true)
})
