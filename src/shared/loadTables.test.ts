import { expect, it } from 'vitest'
import type { Loads } from './loads'
import { LAYOUTS, rowNames, wordColumns } from './loadTables'

const named = (id: string, name: string) => ({ key: `f:${id}`, id, name })

it('adds ids only where rows would share a name', () => {
  const [up, down, quay] = [named('1', 'Mill'), named('2', 'Mill'), named('3', 'Quay')]
  const segments = [
    [up, quay],
    [down, quay],
    [quay, down],
  ].map(([from, to]) => ({ from, to, sides: [] }))
  expect(rowNames(segments)).toEqual(['Mill (1) → Quay', 'Mill (2) → Quay', 'Quay → Mill'])
})

it('shows that an origin with no hanging pairs left has lost its journeys', () => {
  const loads = { sides: [{ name: 'Baseline' }, { name: 'Cut' }] } as Loads
  const row = {
    sides: [
      { hanging: 49, pairs: 49 },
      { hanging: 0, pairs: 0 },
    ],
  }
  expect(wordColumns(loads, LAYOUTS.origins.journeys, 'en').map(({ text }) => text(row))).toEqual([
    '49',
    '0',
    '−49',
    '49 → 0',
  ])
})
