import { describe, expect, test } from 'vitest'
import type { RidershipTable } from '../../core/analysis/ridership-table'
import { haversine } from '../../core/geo'
import { unpack } from '../../core/packing'
import { UNWATCHED } from '../../core/task'
import { readLookUp, readPairs, readSources, rereadSource, ridershipIn } from '../../import'
import { compile } from '../../import/compile'
import { folderOf, TINY } from '../../import/testing/feeds'
import { pathOf, workbookOf } from '../../import/testing/sources'
import { bytesOf } from '../../import/testing/zips'
import { BASELINE } from '../../shared/baseline'
import { isBetweenStops, labelAt, type Ridership } from '../../shared/ridership'
import { Workspace } from '../workspace'
import type { Choices } from './ends'
import { estimateRidership } from './gravity'
import { idsToMatch, lookUp } from './matching'
import { resolveRidership } from './resolve'

type Content = string | Uint8Array

/** The stops A, B and C, and these sets of places. */
async function workspaceWith(sets: Record<string, string> = {}) {
  const paths = [
    ['town', folderOf(TINY)],
    ...Object.entries(sets).map(([name, text]) => [name, pathOf(text)]),
  ]
  const sources = []
  for (const [name, path] of paths) {
    const [source] = await readSources(path, UNWATCHED)
    sources.push({ name, kind: source.kind, compiled: compile(source).compiled })
  }
  return new Workspace({ sources, scenarios: [{ name: BASELINE, changes: [] }] })
}

async function tableOf(content: Content, choices: Choices = {}) {
  const { summary, compiled } = compile(
    await ridershipIn({ fileName: 'od', original: bytesOf(content) }, UNWATCHED),
  )
  return { name: 'od', file: summary, table: unpack<RidershipTable>(compiled), choices }
}

async function resolved(content: Content, choices: Choices = {}, trips?: string[], sets = {}) {
  return resolveRidership(await workspaceWith(sets), await tableOf(content, choices), { trips })
}

const rowsOf = ({ ends, rows }: Ridership) =>
  Array.from(rows.trips, (trips, row) =>
    [
      ...[rows.from, rows.to].map((end) => ends[end[row]].id ?? ends[end[row]].key),
      trips,
      labelAt(rows.group, row),
    ]
      .join(' ')
      .trim(),
  )

const kindsOf = async (content: Content) =>
  (await readSources(pathOf(content), UNWATCHED)).map(({ kind }) => kind)

describe('telling files apart', () => {
  test.each([
    ['from,to,trips\nA,B,3', 'ridership'],
    ['from_stop_id,to_stop_id,avg_weekday\nA,B,3', 'ridership'],
    ['origin,destination,departure,riders\nA,B,8:00,3', 'ridership'],
    ['o_lat,o_lon,d_lat,d_lon,trips\n1,2,3,4,5', 'ridership'],
    ['\tA\tB\nA\t0\t1\nB\t2\t0', 'ridership'],
    ['zone,1,2,3\n1,0,1,2\n2,3,0,1\n3,1,1,0', 'ridership'],
    ['station,a,b\nA,0,1\nB,2,0', 'ridership'],
    ['from,to,trips,journeys_a_week\n,,-,-\nA,B,3,2', 'ridership'],
    ['from,to,departure,arrival,passengers\nA,B,8:00,8:10,30', 'edges'],
    ['1\t2\t3\t4\n2\t3\t4\t1\n3\t4\t5\t2\n4\t2\t9\t3', 'edges'],
    ['id,lat,lon,trips\nA,1,2,30', 'places'],
    ['id,population,trips\nA,1,2\nB,3,4', 'places'],
  ])('%j is %s', async (content, kind) => expect(await kindsOf(content)).toEqual([kind]))

  test.each(['from,to,x,y\nA,B,1,2', 'from,to,dep,ank,saturday\nA,B,8:00,8:10,1'])(
    '%j still asks for its columns',
    (content) => expect(kindsOf(content)).rejects.toThrow('cannot be told'),
  )

  test('a square table that a project holds as places stays places', async () => {
    const source = await rereadSource(
      't.csv',
      bytesOf('id,A,B\nA,0,1\nB,2,0'),
      UNWATCHED,
      undefined,
      'places',
    )
    expect(source.kind).toBe('places')
  })

  test('a connection table is refused as ridership', () =>
    expect(tableOf('from,to,departure,arrival,fare\nA,B,8:00,8:10,2')).rejects.toThrow(
      'is a connection table',
    ))

  test('a table of pairs says that its trips are not used', async () => {
    const { problems } = await readPairs(pathOf('from,to,trips\nA,B,3'), UNWATCHED)
    expect(problems.map(({ what }) => what)).toEqual([
      'The trips in "trips" are not used: each pair counts once.',
    ])
    expect((await readPairs(pathOf('from,to,note\nA,B,3'), UNWATCHED)).problems).toEqual([])
  })
})

describe('a row for each pair', () => {
  test('faulty rows are left out with their lines, and all trips are accounted for', async () => {
    const ridership = await resolved(
      'from,to,trips\nA,B,1.5\nA,C,-2\nB,C,many\nZ,C,4\nC,C,8\nB,A,\nTotal,,13.5',
    )
    expect(rowsOf(ridership)).toEqual(['A B 1.5'])
    expect(ridership.leftOut.map(({ reason, line, trips }) => [reason, line, trips])).toEqual([
      ['negative', 3, 0],
      ['unreadable', 4, 0],
      ['unknown-end', 5, 4],
      ['same-place', 6, 8],
    ])
    expect(ridership.basis.trips).toBe(13.5)
    expect(ridership.warnings.join()).toMatch(/line 3, "-2".*line 4, "many".*line 5, "Z"/)
  })

  test('further columns stay with their rows', async () => {
    const { rows } = await resolved(
      'from,to,trips,group,rider category,medium,departure,journeys a week\nA,A,1,x,,,,\nA,B,2,Low,senior,card,8:15 PM,10\nB,A,3,low,,,,',
    )
    expect(
      [0, 1].map((row) => [rows.group, rows.riderCategory, rows.medium].map((each) => labelAt(each, row))),
    ).toEqual([
      ['Low', 'senior', 'card'],
      ['Low', undefined, undefined],
    ])
    expect([...(rows.departure ?? []), ...(rows.journeysAWeek ?? [])]).toEqual([72_900, NaN, 10, NaN])
  })

  test('one of several columns must be chosen, and several are groups', async () => {
    const table = 'from,to,poor,other,fare\nA,B,1,2,9\nB,C,0,4,9'
    await expect(resolved(table)).rejects.toThrow('several columns of trips: "poor", "other".')
    expect(rowsOf(await resolved(table, {}, ['Other']))).toEqual(['A B 2', 'B C 4'])
    expect(rowsOf(await resolved(table, {}, ['poor', 'other']))).toEqual([
      'A B 1 poor',
      'A B 2 other',
      'B C 4 other',
    ])
  })

  test.each([
    ['from,to,trips\nA,B,"1,234"\nB,C,12', 1234],
    ['from,to,trips\nA,B,"1,234"\nB,C,"1,5"', 1.234],
    ['from;to;trips\nA;B;1.234\nB;C;1,5', 1234],
    ['from;to;trips\nA;B;1.234\nB;C;1.5', 1.234],
    ['from;to;trips\nA;B;1 234,5', 1234.5],
  ])('%j has %d trips first', async (table, trips) =>
    expect((await resolved(table)).rows.trips[0]).toBe(trips),
  )

  test('a number with two readings is refused where nothing settles it', () =>
    expect(resolved('from;to;trips\nA;B;1.234\nB;C;5000')).rejects.toThrow('line 2: "1.234"'))
})

describe('ends', () => {
  const zones = { zones: 'id,lat,lon\nA,1,1\nB,2,2\nZ,3,3' }

  test('stops, places and coordinates may be mixed', async () => {
    const ridership = await resolved('from,to,trips\nA,C,1\nZ,C,2\n"1.5,2",A,3', {}, undefined, {
      z: 'id,lat,lon\nZ,3,3',
    })
    expect(rowsOf(ridership)).toEqual(['A C 1', 'Z C 2', '1.5,2 A 3'])
    expect([0, 1, 2].map((row) => isBetweenStops(ridership, row))).toEqual([true, false, false])
  })

  test('ids of both stops and zones go by the header, the other ids or the user', async () => {
    const first = async (table: string, choices = {}) =>
      (await resolved(table, choices, undefined, zones)).ends[0].key
    await expect(first('from,to,trips\nA,B,1')).rejects.toThrow('name stops and places of zones')
    expect(await first('from,to,trips\nA,B,1', { ends: null })).toBe('town:A')
    expect(await first('from_zone,to_zone,trips\nA,B,1')).toBe('1,1')
    expect(await first('from,to,trips\nA,Z,1')).toBe('1,1')
    expect(await first('from,to,trips\nA,C,1')).toBe('town:A')
  })

  test('a guess is offered and never applied', async () => {
    const [workspace, table] = [await workspaceWith(), await tableOf('from,to,trips\nb,C,2')]
    expect(idsToMatch(workspace, table, UNWATCHED).ids).toMatchObject([
      { id: 'b', line: 2, match: null, isRespelling: true, guesses: [{ target: 'town:B' }] },
    ])
    expect(rowsOf(resolveRidership(workspace, table))).toEqual([])
  })

  test('a look-up table is read whichever way round it is', async () => {
    const [workspace, table] = [await workspaceWith(), await tableOf('from,to,trips\nx,y,2\nz,y,1')]
    const found = async (text: string) => lookUp(workspace, table, await readLookUp(pathOf(text), UNWATCHED))
    const { matches, notes } = await found('stop,note,code\nA,first,x\nB,,y\nQ,,z')
    expect(matches).toEqual([
      ['x', 'town:A'],
      ['y', 'town:B'],
    ])
    expect(notes[1]).toContain('line 4, "Q" for z')
    expect(rowsOf(resolveRidership(workspace, { ...table, choices: { matches } }))).toEqual(['A B 2'])
    await expect(found('x,A\nx,B')).rejects.toThrow('line 2: "x" has another match at line 1')
  })
})

describe('a square table', () => {
  const sheet = (factor: number) => [
    ['Exit stations', 'Entry stations->'],
    [null, 'A', 'B', 'Exits'],
    ['A', 1, 2 * factor, 1 + 2 * factor],
    ['B', 3 * factor, 0, 3 * factor],
    ['Entries', 1 + 3 * factor, 2 * factor, 1 + 5 * factor],
  ]

  test('needs its sheet and its direction, and counts no totals', async () => {
    const book = await workbookOf({ Weekday: sheet(10), Sunday: sheet(1) })
    await expect(resolved(book)).rejects.toThrow('several sheets: "Weekday", "Sunday"')
    await expect(resolved(book, { sheet: 'Sunday' })).rejects.toThrow('seem to be its columns')
    expect(rowsOf(await resolved(book, { sheet: 'Sunday', origins: 'columns' }))).toEqual(['B A 2', 'A B 3'])
    expect(rowsOf(await resolved(book, { sheet: 'Weekday', origins: 'rows' }))).toEqual(['A B 20', 'B A 30'])
  })

  test('may have its ids in the last column', async () =>
    expect(rowsOf(await resolved('B,A,stop\n1,0,A\n0,2,B', { origins: 'rows' }))).toEqual(['A B 1', 'B A 2']))

  test('may say in its corner which way it runs, and need not have the same ids on both sides', async () => {
    const ridership = await resolved('from\\to,B,C\nA,-,5\nB,0,-1')
    expect(rowsOf(ridership)).toEqual(['A C 5'])
    expect(ridership.leftOut).toMatchObject([{ reason: 'negative', line: 3, from: 'B', to: 'C' }])
  })
})

test('the estimate follows its formula, and says that it is one', async () => {
  const workspace = await workspaceWith({
    z: 'id,lat,lon,population,jobs\np,1,1,100,50\nq,1,1.1,0,10\nr,1,1.3,40,30',
  })
  const terms = { places: 'z', population: 'population', jobs: 'jobs', tripRate: 0.5, halfDistance: 8 }
  const { basis, rows, warnings } = estimateRidership(workspace, terms, UNWATCHED)
  const pull = (jobs: number, a: number, b: number) =>
    jobs * 0.5 ** (haversine({ lat: 1, lon: a }, { lat: 1, lon: b }) / 8000)
  const shared = (trips: number, ...pulls: number[]) =>
    pulls.map((each) => expect.closeTo((trips * each) / (pulls[0] + pulls[1]), 9))
  expect([...rows.from, ...rows.to]).toEqual([0, 0, 2, 2, 1, 2, 0, 1])
  expect([...rows.trips]).toEqual([
    ...shared(50, pull(10, 1, 1.1), pull(30, 1, 1.3)),
    ...shared(20, pull(50, 1.3, 1), pull(10, 1.3, 1.1)),
  ])
  expect(basis).toMatchObject({ isEstimate: true, trips: 70 })
  expect(warnings[0]).toContain('estimate')
})
