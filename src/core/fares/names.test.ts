import { expect, test } from 'vitest'
import { grid } from '../testing/feeds'
import { networkOf } from '../transit/network'
import { routesInWords } from './names'

test('routes that share a name are named once, and the rest are counted', () => {
  const town = grid(`
         A    B
    7    7:00 7:10
    8    7:00 7:10
    200  7:00 7:10`)
  const network = networkOf([town, { ...town, name: 'other' }])
  expect(routesInWords(network, [0, 3])).toBe('route 7')
  expect(routesInWords(network, [0, 3, 1, 2])).toBe('routes 7, 8, 200')
  expect(routesInWords(network, [0, 3, 1, 2], 2)).toBe('routes 7, 8 and 1 more')
})
