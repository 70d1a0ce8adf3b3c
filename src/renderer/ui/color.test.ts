import { expect, it } from 'vitest'
import { contrast, inkOn, visibleOn } from './color'

it.each(['#ffffff', '#000000', '#ffff00', '#00005a', '#808080'])(
  'keeps %s visible and readable in both themes',
  (color) => {
    for (const land of ['#f4f5f2', '#0e1318']) {
      const shade = visibleOn(land, color)
      expect(contrast(shade, land)).toBeGreaterThanOrEqual(2)
      expect(contrast(shade, inkOn(shade))).toBeGreaterThanOrEqual(4.5)
    }
  },
)

it('leaves alone a colour that stands out', () => {
  expect(visibleOn('#f4f5f2', '#d0202a')).toBe('#d0202a')
})
