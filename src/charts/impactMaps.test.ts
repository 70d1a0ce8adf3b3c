import { expect, it } from 'vitest'
import type { Effect } from '../shared/impact'
import { impactFormat } from '../shared/impactWords'
import { effectColoring } from './impactMaps'

const write = impactFormat({ timeUnit: 'seconds', costUnit: 'money', currency: 'USD' }, 'en')

/** From a fare of 2. Null has no journey any more, and undefined no trips. */
function labelsOf(...fares: (number | null | undefined)[]) {
  const effects = fares.map((after) =>
    after === undefined ? undefined : ({ fare: { before: 2, after } } as Effect),
  )
  const { values, scale } = effectColoring(effects, 'fare', write, 'light')
  return values.map((value) => scale.classes[scale.classOf(value)].label)
}

it('tells origins apart where all pay more, and from those with no journey or no trips', () => {
  expect(labelsOf(2, 2.1, 2.45, 2.55, null, undefined)).toEqual([
    'No change',
    'Up to $0.10 dearer',
    '$0.40 to $0.50 dearer',
    '$0.50 to $0.60 dearer',
    'No journey any more',
    'No trips',
  ])
})

it('colours both ways where some pay less', () => {
  expect(labelsOf(1.5, 2, 2.5).map((label) => label.split(' ').at(-1))).toEqual([
    'cheaper',
    'change',
    'dearer',
  ])
})
