import { expect, test } from 'vitest'
import { UNWATCHED } from '../core/task'
import { readPairs } from './pairs'
import { pathOf, workbookOf } from './testing/sources'

const pairsIn = (content: string | Uint8Array) =>
  readPairs(pathOf(content), UNWATCHED).then(({ pairs }) => pairs)

test('from and to go by their other names too', async () => {
  expect(await pairsIn('Destination,origin_id\n\nB,"1.5,2.5"\n')).toEqual([
    { from: '1.5,2.5', to: 'B', line: 3 },
  ])
})

test('the sheet of pairs is found in a workbook', async () => {
  const book = await workbookOf({
    Notes: [['Draft']],
    Pairs: [
      ['from', 'to'],
      [7, 'B'],
    ],
  })
  expect(await pairsIn(book)).toEqual([{ from: '7', to: 'B', line: 2 }])
})

test.each([
  ['a,b\nA,B\n', 'needs a header with the columns from and to. Its columns are "a", "b".'],
  ['from,to\nA,\n', 'line 2: a pair needs both from and to'],
  ['from,to\n1.5,2.5,B\n', 'line 2: there are more cells than columns'],
])('%j is refused', async (text, message) => {
  await expect(pairsIn(text)).rejects.toThrow(message)
})
