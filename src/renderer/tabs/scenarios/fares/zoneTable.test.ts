import { expect, test } from 'vitest'
import { parseRadii } from './design'
import { filled, isSymmetric, mirrored, withAmounts } from './zoneTable'

const zones = ['a', 'b', 'c'].map((key) => ({ key, name: key }))
const pairs = (...texts: string[]) =>
  texts.map((text) => ({ from: text[0], to: text[1], amount: text.slice(3) }))
const texts = (all) => all.map(({ from, to, amount }) => `${from}${to} ${amount}`).sort()

test('a fill adds once for leaving a zone, or once for each ring', () => {
  expect(texts(filled(zones, '1.1', '0.10', false)).slice(0, 3)).toEqual(['aa 1.10', 'ab 1.20', 'ac 1.20'])
  expect(texts(filled(zones, '1.1', '0.10', true)).slice(0, 3)).toEqual(['aa 1.10', 'ab 1.20', 'ac 1.30'])
})

test('mirroring prefers the price above the diagonal, and keeps one that is only below it', () => {
  const table = pairs('ab 1', 'ba 2', 'cb 3')
  expect(isSymmetric(table)).toBe(false)
  expect(texts(mirrored(table, zones))).toEqual(['ab 1', 'ba 1', 'bc 3', 'cb 3'])
})

test('an empty amount clears a pair, and pasted cells win over their mirror images', () => {
  expect(withAmounts(pairs('ab 1', 'ba 1'), pairs('ab '), true)).toEqual([])
  expect(texts(withAmounts([], pairs('ab 1', 'ba 2'), true))).toEqual(['ab 1', 'ba 2'])
})

test('radii must rise', () => {
  expect(parseRadii('3, 6.5 10')).toEqual([3000, 6500, 10_000])
  for (const text of ['', '0', '5, 3', '2, x']) expect(parseRadii(text)).toBeNull()
})
