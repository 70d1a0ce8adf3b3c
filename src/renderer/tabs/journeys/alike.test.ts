import { expect, it } from 'vitest'
import { groupAlike } from './alike'

const stop = (key) => ({ key, id: key, name: key[0] })
const ride = (name, from, to, departure = 0, trip = 't') => ({
  kind: 'ride',
  route: { name },
  from: stop(from),
  to: stop(to),
  departure,
  arrival: departure + 1,
  trip,
})
const journey = (start, ...legs) => ({ start, arrival: start + 50, legs })
const read = (...journeys) =>
  groupAlike(journeys, String).map((group) =>
    group.map(({ index, difference }) => `${index} ${difference}`.trim()),
  )

it('groups journeys of the same times and routes, wherever they are listed, and says only what differs', () => {
  expect(
    read(
      journey(0, ride('1', 'A', 'B'), ride('2', 'B', 'Z')),
      journey(5, ride('1', 'A', 'B'), ride('2', 'B', 'Z')),
      journey(0, ride('1', 'A', 'C'), ride('2', 'D', 'Z')),
      journey(0, ride('3', 'A', 'Z')),
    ),
  ).toEqual([['0 Changes at B', '2 Changes from C to D'], ['1'], ['3']])
})

it('tells apart stops of one name, then times, then trips', () => {
  expect(read(journey(0, ride('1', 'A1', 'Y')), journey(0, ride('1', 'A2', 'Z')))).toEqual([
    ['0 Boards at A (A1), leaves at Y', '1 Boards at A (A2), leaves at Z'],
  ])
  const via = (departure, trip) => journey(0, ride('1', 'A', 'B'), ride('2', 'B', 'Z', departure, trip))
  expect(read(via(10, 'x'), via(20, 'y'), via(20, 'z'))).toEqual([
    ['0 Takes 2 at 10', '1 Takes 2 at 20, trip y', '2 Takes 2 at 20, trip z'],
  ])
})
