import { describe, expect, it } from 'vitest'
import { withHeadway } from '../analysis/scenario/headway'
import { withoutRoute, withPace } from '../analysis/scenario/service'
import { DATE, grid, transfer } from '../testing/feeds'
import { UNWATCHED } from '../task'
import type { StaySeated } from './blocks'
import { type NamedFeed, networkOf } from './network'
import { earlierRunsEnd, runsBetween, seatedRuns } from './runs'

function inOneBlock(rows: string, rest: Partial<NamedFeed> = {}) {
  const feed = grid(`A B C D\n${rows}`, rest)
  feed.trips.blocks.fill('block')
  return feed
}

/** Each link of the date's own hours, as `route=route`. */
function links(feeds: NamedFeed | NamedFeed[], staySeated: StaySeated = 'blocks', date = DATE) {
  const network = networkOf([feeds].flat())
  const runs = runsBetween(network, date, 0, 86_399, UNWATCHED)
  const name = (run: number) => network.routes[runs[run].route].id
  return [...seatedRuns(network, runs, staySeated)].flatMap(([run, next]) =>
    next.map((each) => `${name(run)}=${name(each)}`),
  )
}

const THROUGH = 'p 7:00 7:10 - -\n q - 7:10 7:20 -'
const onlyOn = (day: number) => ({ id: 'once', weekdays: 0, first: 0, last: 0, added: [day], removed: [] })

describe('a block', () => {
  it('joins runs from 0 to 30 minutes apart, unless rows alone count', () => {
    const leavingAt = (time: string) => links(inOneBlock(`p 7:00 7:10 - -\n q - ${time} 8:00 -`))
    expect(['7:09', '7:10', '7:40', '7:41'].map(leavingAt)).toEqual([[], ['p=q'], ['p=q'], []])
    expect(links(inOneBlock(THROUGH), 'rows')).toEqual([])
  })

  it('joins runs within 200 m or one station', () => {
    const feed = inOneBlock('p 7:00 7:10 - -\n q - - 7:10 7:20')
    const apart = (metres: number) => {
      feed.stops[2].position = { lat: 10 + metres / 111_195, lon: 0.1 }
      return links(feed)
    }
    expect([199, 201].map(apart)).toEqual([['p=q'], []])
    feed.stops.push({ ...feed.stops[1], id: 'station', isStation: true })
    feed.stops[1].station = feed.stops[2].station = 4
    expect(links(feed)).toEqual(['p=q'])
  })

  it('is ordered anew on each day', () => {
    const feed = inOneBlock('p 7:00 7:10 - -\n extra - 7:12 - 7:14\n q - 7:20 7:30 -')
    feed.services.push(onlyOn(DATE + 1))
    feed.trips.service[1] = 1
    expect([links(feed), links(feed, 'blocks', DATE + 1)]).toEqual([['p=q'], ['p=extra']])
  })

  it('holds for a run of an earlier day, and never leads into another feed', () => {
    const feed = inOneBlock('p 55:00 55:10 - -\n q - 55:10 55:20 -', { services: [onlyOn(DATE - 2)] })
    expect(links(feed)).toEqual(['p=q'])
    expect([DATE, DATE + 1].map((day) => earlierRunsEnd(networkOf([feed]), day))).toEqual([
      7 * 3600 + 1200,
      0,
    ])
    expect(links([inOneBlock('p 7:00 7:10 - -'), inOneBlock('q - 7:10 7:20 -')])).toEqual([])
  })

  it('gives way to rows of type 4 and 5', () => {
    const withRow = (type: 4 | 5, toTrip: number) =>
      links(
        inOneBlock(`${THROUGH}\n r - 7:30 - 7:40`, { transfers: [transfer({ type, fromTrip: 0, toTrip })] }),
      )
    expect([withRow(5, 1), withRow(4, 2)]).toEqual([[], ['p=r']])
  })
})

describe('a scenario', () => {
  const feed = inOneBlock(`other - - 6:00 6:10\n${THROUGH}`)
  const outcome = (edited: NamedFeed) => [links(edited), edited.cautions?.map(({ routes }) => routes)]
  const hourlyFrom = (from: number) => withHeadway(feed, 1, { from, until: 8 * 3600, headway: 3600 })

  it('keeps the blocks of runs that still fit', () => {
    for (const edited of [
      withoutRoute(feed, 0),
      withPace(feed, 1, { percent: 20, dwell: null }),
      hourlyFrom(7 * 3600),
    ])
      expect(outcome(edited)).toEqual([['p=q'], undefined])
  })

  it('says where riders can no longer stay seated', () => {
    for (const edited of [withPace(feed, 1, { percent: -20, dwell: null }), hourlyFrom(7 * 3600 - 60)])
      expect(outcome(edited)).toEqual([[], [[1, 2]]])
  })
})
