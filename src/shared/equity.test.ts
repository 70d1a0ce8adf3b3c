import { describe, expect, it } from 'vitest'
import { accessByDecile, accessOfGroup, defaultIncome } from './accessEquity'
import { equityTest, groupShares } from './equity'

describe('the equity test', () => {
  const ofFares = (own: (number | null)[], theirs: number[], threshold = 20) => {
    const [group, others] = [own, theirs].map(([before, after]) => ({ before, after }))
    const { ratio, verdict } = equityTest(group, others, threshold, -1)
    return [ratio === null ? null : Number(ratio.toFixed(6)), verdict]
  }

  it.each([
    ['a rise at the threshold', [2, 2.24], [1, 1.1], 1.2, 'within'],
    ['a rise beyond it', [2, 2.25], [1, 1.1], 1.25, 'worse'],
    ['a smaller rise', [2, 2.1], [1, 1.1], 0.5, 'better'],
    ['a smaller cut', [2, 1.9], [1, 0.9], 0.5, 'worse'],
    ['a greater cut', [2, 1], [1, 0.9], 5, 'better'],
    ['a rise against a cut', [2, 2.2], [1, 0.9], null, 'worse'],
    ['a cut against a rise', [2, 1.8], [1, 1.1], null, 'better'],
    ['a rise against no change', [2, 2.01], [1, 1], null, 'worse'],
    ['no change against a cut', [2, 2], [1, 0.9], 0, 'worse'],
    ['no change but for noise', [0.3, 0.1 + 0.2], [1, 1], null, 'within'],
    ['free on both sides', [0, 0], [0, 0], null, 'within'],
    ['a rise from nothing', [0, 1], [1, 2], null, 'worse'],
    ["the others' rise from nothing", [1, 2], [0, 1], null, 'better'],
    ['two rises from nothing', [0, 1.1], [0, 1], 1.1, 'within'],
    ['a group of nobody', [null, null], [1, 2], null, 'untested'],
  ])('%s', (_, own, theirs, ratio, verdict) => expect(ofFares(own, theirs)).toEqual([ratio, verdict]))

  it("takes the agency's threshold", () => expect(ofFares([2, 2.24], [1, 1.1], 10)).toEqual([1.2, 'worse']))
})

it('reads a group as people, a fraction or a percentage, and says what is odd', () => {
  const people = [200, 50, 0]
  expect(groupShares('poor', [50, 1, 0], people)).toEqual({ shares: [0.25, 0.02, NaN], warnings: [] })
  expect(groupShares('poor', [0.25, 1, 0], people).shares).toEqual([0.25, 1, NaN])
  expect(groupShares('pct_poor', [25, 50, 0], people).shares).toEqual([0.25, 0.5, NaN])
  expect(groupShares('jobs', [900, 10, 5], people)).toEqual({
    shares: [1, 0.2, NaN],
    warnings: [expect.stringContaining('in 2 of 3 places')],
  })
})

describe('access', () => {
  const sides = [
    [100, 200, 400],
    [110, 300, 400],
  ]

  it('holds a group against everyone else, where more is better', () => {
    const { members, others, test } = accessOfGroup(
      sides,
      [100, 100, 0],
      { name: 'poor', values: [100, 0, 0] },
      20,
    )
    expect([members, others]).toEqual([
      { people: 100, means: [100, 110] },
      { people: 100, means: [200, 300] },
    ])
    expect(test).toMatchObject({ ratio: expect.closeTo(0.2), verdict: 'worse' })
  })

  it('shares a place between the deciles that it straddles, and leaves out unknown incomes', () => {
    const { deciles, unknown } = accessByDecile(sides, [85, 15, 30], [900, 300, 0])
    expect(unknown).toBe(30)
    expect(deciles.map(({ people }) => Math.round(people))).toEqual(Array(10).fill(10))
    expect(deciles.slice(0, 3).map(({ means, least, most }) => [Math.round(means[0]), least, most])).toEqual([
      [200, 300, 300],
      [150, 300, 900],
      [100, 900, 900],
    ])
  })

  it('mixes places of equal income alike into each of their deciles', () => {
    const { deciles } = accessByDecile(sides, [50, 50, 0], [700, 700, 0])
    expect(deciles.map(({ means }) => Math.round(means[0]))).toEqual(Array(10).fill(150))
  })

  it('does not take a count of the poor for an income', () =>
    expect(defaultIncome([{ name: 'low_income' }, { name: 'median_income' }])).toBe('median_income'))
})
