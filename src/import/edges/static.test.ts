import { expect, test } from 'vitest'
import { UNWATCHED } from '../../core/task'
import { readStaticGraph } from '..'
import { pathOf } from '../testing/sources'

async function edgesIn(text: string) {
  const { vertices, from, to } = await readStaticGraph(pathOf(text), UNWATCHED)
  return Array.from(from, (tail, edge) => `${vertices[tail]}>${vertices[to[edge]]}`).join(' ')
}

test.each([
  ['s,a\na,t\na,t\n', 's>a a>t a>t'],
  ['% a path\n1 2\n2\t 3\n', '1>2 2>3'],
  ['weight;target;source\n5;a;s\n', 's>a'],
  ['s a 1 x\na t 2 y\n', 's>a a>t'],
  ['Gate 1 North,Gate 2 South\n', 'Gate 1 North>Gate 2 South'],
  ['u v\n1 2\n', '1>2'],
  ['u v\nv w\n', 'u>v v>w'],
  ['s u\nu v\n', 's>u u>v'],
])('%j', async (text, expected) => {
  expect(await edgesIn(text)).toBe(expected)
})

test.each([
  ['a b\nb b\n', 'line 2: the edge is a loop'],
  ['a b\nb c\nc\n', 'line 3: to is blank'],
  ['from,to\n', 'has no rows'],
])('%j is refused', async (text, message) => {
  await expect(edgesIn(text)).rejects.toThrow(message)
})
