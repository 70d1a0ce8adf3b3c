import { describe, expect, it } from 'vitest'
import { withDrawnRouteEdited } from './references'

const drawn = (name, pricedLike = null) => ({ kind: 'add-route', name, pricedLike })
const removed = (route) => ({ kind: 'remove-route', route })
const fares = (route) => ({ kind: 'fares', design: { routes: [route, 'town:1'], byRoute: [{ route }] } })

describe('editing a drawn route', () => {
  it('takes along the later changes that name it, and no others', () => {
    const changes = [
      drawn('N1'),
      removed('town:+N1'),
      removed('+N1'),
      removed('town:N1'),
      removed('town:+N10'),
      drawn('N2', 'town:+N1'),
      fares('town:+N1'),
    ]
    expect(withDrawnRouteEdited(changes, 0, drawn('Loop'), 'rail:+Loop')).toEqual([
      drawn('Loop'),
      removed('rail:+Loop'),
      removed('rail:+Loop'),
      removed('town:N1'),
      removed('town:+N10'),
      drawn('N2', 'rail:+Loop'),
      fares('rail:+Loop'),
    ])
  })

  it('leaves those that name a later route of the same name', () => {
    const changes = [{ ...drawn('N1'), off: true }, drawn('N1'), removed('town:+N1')]
    expect(withDrawnRouteEdited(changes, 0, drawn('Old'), 'town:+Old').slice(1)).toEqual(changes.slice(1))
  })
})
