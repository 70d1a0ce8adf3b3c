import { expect, it } from 'vitest'
import { StopSearch } from './stopSearch'

const NAMES = [
  'Estação São Bento',
  'Central Station North',
  'Central',
  'Harbour Road @ 12th St',
  'Harbour Road @ 13th St',
  'Waters Ave @ Florida Ave',
  'Florida Ave @ Bird St',
  'AV. DR. NILO PEÇANHA',
]

async function find(text) {
  const search = new StopSearch(
    NAMES.map((name, index) => ({ key: `k${index}`, id: `90${index}`, name, routes: [] })),
  )
  await search.ready
  return search.find(text).map((stop) => stop.name)
}

it.each([
  ['sao bento', 'Estação São Bento'],
  ['bento estacao', 'Estação São Bento'],
  ['centarl stat', 'Central Station North'],
  ['central', 'Central'],
  ['Florida and Waters', 'Waters Ave @ Florida Ave'],
  ['florida avenue & waters avenue', 'Waters Ave @ Florida Ave'],
  ['corner of Bird Street at Florida', 'Florida Ave @ Bird St'],
  ['13 st / harbour rd', 'Harbour Road @ 13th St'],
  ['avenida doutor nilo pecanha', 'AV. DR. NILO PEÇANHA'],
  ['903', 'Harbour Road @ 12th St'],
])('finds "%s"', async (text, name) => {
  expect((await find(text))[0]).toBe(name)
})

it('takes numbers literally', async () => {
  expect(await find('harbor 13th')).toEqual(['Harbour Road @ 13th St'])
})
