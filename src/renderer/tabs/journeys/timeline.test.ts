import { expect, it } from 'vitest'
import { timelineOf } from './timeline'

const place = (name) => ({ id: name === '?' ? null : name, name, lat: null, lon: null })
const leg = (kind, from, departure, to, arrival, more = {}) => ({
  kind,
  from: place(from),
  to: place(to),
  departure,
  arrival,
  ...more,
})
const told = (...legs) =>
  timelineOf({ legs })
    .map((row) =>
      row.kind === 'place'
        ? `${row.name}@${row.time}`
        : row.kind === 'wait'
          ? `wait ${row.duration}`
          : row.kind,
    )
    .join(', ')

it('puts the walk and the wait of a change between its two stops', () => {
  expect(
    told(
      leg('walk', '?', 0, 'A', 2),
      leg('ride', 'A', 2, 'B', 10),
      leg('walk', 'B', 10, 'C', 11),
      leg('ride', 'C', 15, 'D', 20),
    ),
  ).toBe('Origin@0, walk, A@2, ride, B@10, walk, wait 4, C@15, ride, D@20')
})

it('shows no change where the rider stays seated, but does show a layover', () => {
  const goingOnAt = (time) =>
    told(leg('ride', 'A', 0, 'B', 5), leg('ride', 'B', time, 'C', 9, { staysSeated: true }))
  expect(goingOnAt(5)).toBe('A@0, ride, B@5, ride, C@9')
  expect(goingOnAt(7)).toBe('A@0, ride, B@5, wait 2, B@7, ride, C@9')
})
