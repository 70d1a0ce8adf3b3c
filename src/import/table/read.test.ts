import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { UNWATCHED } from '../../core/task'
import { ProblemLog } from '../problems'
import { chunkedFile, tableOf } from '../testing/tables'
import { readTable } from './read'

describe('encodings', () => {
  const text = 'id,name\n1,Praça “Sé” 🚌\n'
  const utf16 = (content: string) => Buffer.from(content, 'utf16le')

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from('\ufeff' + text)],
    ['UTF-8 with combining accents', Buffer.from(text.normalize('NFD'))],
    ['UTF-16LE', utf16('\ufeff' + text)],
    ['UTF-16BE', utf16('\ufeff' + text).swap16()],
    ['UTF-16LE with no mark', utf16(text)],
    ['UTF-16BE with no mark', utf16(text).swap16()],
  ])('%s gives the right text, however the chunks fall', async (_, bytes) => {
    for (const chunkBytes of [1, 3, Infinity]) {
      expect(await tableOf(bytes, chunkBytes)).toEqual({
        rows: [[2, '1', 'Praça “Sé” 🚌', '']],
        problems: [],
      })
    }
  })

  test('Windows-1252 is read and reported, also beside UTF-8', async () => {
    const bytes = Buffer.concat([
      Buffer.from('id,name\n1,Sé\n'),
      Buffer.from('2,C\x9cur \x80 \xe9\n', 'latin1'),
    ])
    const { rows, problems } = await tableOf(bytes)
    expect(rows.map((row) => row[2])).toEqual(['Sé', 'Cœur € é'])
    expect(problems).toEqual(['repaired table.txt:3 Some text is not UTF-8.'])
  })

  test.each(['utf8', 'utf16le'] as const)('%s rows are whole across many windows', async (encoding) => {
    const expected = Array.from({ length: 90_000 }, (_, i) => [2 + 2 * i, `${i}`, `é🚌\r\n${i}`, ''])
    const text = 'id,name,note\r\n' + expected.map(([, id, name]) => `${id},"${name}",\r\n`).join('')
    const { rows } = await tableOf(Buffer.from(text, encoding), 65_537)
    expect(JSON.stringify(rows) === JSON.stringify(expected)).toBe(true)
  })
})

describe('layout', () => {
  test.each([
    ['semicolons', 'id;name\n1;Mill\n'],
    ['tabs', 'id\tname\n1\tMill\n'],
    ['Windows line ends', 'id,name\r\n1,Mill\r\n'],
    ['old Mac line ends', 'id,name\r1,Mill\r'],
    ['no last line end', 'id,name\n1,Mill'],
    ['spaces and capitals', ' ID , Name \n 1 , "Mill" \n'],
    ['another order and unknown columns', 'name,x,id\nMill,y,1\n'],
    ['a short row', 'id,name,note\n1,Mill\n'],
    ['trailing delimiters and empty rows', 'id,name,,\n1,Mill,,,,\n,,,\n\n  \n\x1a'],
  ])('%s', async (_, text) => {
    expect(await tableOf(text)).toEqual({ rows: [[2, '1', 'Mill', '']], problems: [] })
  })

  test('a title is passed over, and lines still count from the top', async () => {
    expect(await tableOf('sep=;\nStops, by name\n\nid;name\n;\n1;Mill, East\n')).toEqual({
      rows: [[6, '1', 'Mill, East', '']],
      problems: ['skipped table.txt:1,2 There is text above the header.'],
    })
  })

  test('a second header, a second column and extra cells are reported', async () => {
    const { rows, problems } = await tableOf('id,name,name\n1,Mill,x\nid,name,name\n2,Quay,East,x\n')
    expect(rows.map((row) => row[2])).toEqual(['Mill', 'Quay'])
    expect(problems.map((problem) => problem.split(' ', 2).join(' '))).toEqual([
      'skipped table.txt:1',
      'skipped table.txt:3',
      'repaired table.txt:4',
    ])
  })

  test('an empty file has no rows', async () => {
    for (const text of ['', '\n', '\ufeff', ',,\n,,\n']) expect((await tableOf(text)).rows).toEqual([])
  })
})

describe('quotes', () => {
  test.each([
    ['"Mill, ""Old"""', 'Mill, "Old"'],
    ['Pier 12" East', 'Pier 12" East'],
    ['The "Old" Mill', 'The "Old" Mill'],
    ['"Old" Mill', '"Old" Mill'],
    ['"Old Mill', '"Old Mill'],
    ['"The "Old" Mill, East"', 'The "Old" Mill, East'],
    ['"The "Mill", East"', 'The "Mill", East'],
    ['"Pier "A""', 'Pier "A"'],
    ['"Pier 12" East"', 'Pier 12" East'],
  ])('%s shifts no column', async (written, name) => {
    for (const note of ['x', '"x"']) {
      expect((await tableOf(`id,name,note\n1,${written},${note}\n2,Gate 3",y\n3,"Quay",z\n`)).rows).toEqual([
        [2, '1', name, 'x'],
        [3, '2', 'Gate 3"', 'y'],
        [4, '3', 'Quay', 'z'],
      ])
    }
  })

  test('any text that is properly quoted comes back, with its true line', async () => {
    const cell = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', ';', ' ', '\n'), maxLength: 6 })
    const roundTrip = fc.asyncProperty(fc.array(fc.tuple(cell, cell), { maxLength: 5 }), async (pairs) => {
      const quote = (text: string) => `"${text.replaceAll('"', '""')}"`
      let text = 'id,name,note,a,b,c,d,e,f,g\n'
      const expected = pairs.map(([name, note], id) => {
        const line = text.split('\n').length
        text += `${id},${quote(name)},${quote(note)},,,,,,,\n`
        return [line, `${id}`, name.trim(), note.trim()]
      })
      expect((await tableOf(text)).rows).toEqual(expected)
    })
    await fc.assert(roundTrip, { seed: 1, numRuns: 500 })
  })
})

describe('refusals', () => {
  test.each([
    [
      'Stops\nid,title\n1,Mill\n',
      'table.txt, line 2: the header lacks the column name. It reads "id,title".',
    ],
    ['\x01\x02a\x03\x04b', 'The file is not text.'],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 0x69, 0, 0, 0), 'table.txt is in UTF-32.'],
  ])('%j', async (content, message) => {
    await expect(tableOf(content)).rejects.toThrow(message)
  })

  test.each(['x', ',', ' '])('a row of three million %j', async (filler) => {
    const text = `id,name\n1,Mill\n2,${filler.repeat(3e6)}\n`
    await expect(tableOf(text)).rejects.toThrow('table.txt, line 3 has more than 100 kB in one row')
  })

  test.each(['id\n1\n2\n3\n', 'id\n\n\n\n'])('too many rows in %j', async (text) => {
    const context = { task: UNWATCHED, log: new ProblemLog() }
    const reading = readTable(chunkedFile(text), { required: ['id'], maxRows: 2 }, context, () => {})
    await expect(reading).rejects.toThrow('table.txt has more than 2 rows')
  })
})
