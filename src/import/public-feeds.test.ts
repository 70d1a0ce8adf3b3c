import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { UNWATCHED } from '../core/task'
import { readSources } from '.'
import { brokenPromises } from './testing/soundness'

const FEEDS = join(import.meta.dirname, '../../../shared/feeds')

/** Counted from the unpacked tables with Python's csv module, by the rules of docs/input.md. */
const FIGURES = `
  feed               stops routes trips  calls frequencies transfers fares tripsLeftOut
  amazon-2017-08-06     35     50   442   1861           0         0     0            0
  bart                  50      6  2525  33167           0         8   170            0
  bart-new              99     14  4225  61853           0        41  2500            0
  cairns               416     22  1339  37790           0         0     0            0
  caltrain              64      6   185   2853           0         0     6            0
  cdmx                6021    145  1741  70714        1741         0     0            0
  ctran-flex           293      6     0      0           0         0     0         1389
  hart                2349     45 14718 435507           0         0     6            0
  nyc                  273      2  1990  86150           0        87     0            0
  poa_eptc            3986    115  2374 130019           0         0     1            0
  poa_trensurb          24      2  1248  14855           0         0     0            0
  sample-feed-1          9      5    11     28          11         0     2            0
  spo                  654     19    36    860         704         0     0            0
  transcollines        424      8    58   2800           0        16     0            0
  trimet-2routes       103      2  2341  43813           0        57     4            0`

const [[, ...columns], ...rows] = FIGURES.trim()
  .split('\n')
  .map((line) => line.trim().split(/ +/))

describe.skipIf(!existsSync(FEEDS))('public feeds in ../shared/feeds', { tags: 'long' }, () => {
  test.each(rows)('%s', async (name, ...figures) => {
    const [{ feed, problems }] = await readSources(join(FEEDS, `${name}.zip`), UNWATCHED)
    const leftOut = problems.filter(({ action }) => action === 'The trip was left out.')
    expect({
      stops: feed.stops.length,
      routes: feed.routes.length,
      trips: feed.trips.ids.length,
      calls: feed.trips.arrivals.length,
      frequencies: feed.frequencies.length,
      transfers: feed.transfers.length,
      fares: feed.faresV1.length,
      tripsLeftOut: leftOut.reduce((sum, { count }) => sum + count, 0),
    }).toEqual(Object.fromEntries(columns.map((column, index) => [column, Number(figures[index])])))
    expect(brokenPromises(feed)).toEqual([])
    expect(problems.filter(({ what }) => /swapped|implausibl|impossible/.test(what))).toEqual([])
  })

  test.each([
    ['poa_hexgrid.csv', 1227, ['population', 'schools', 'jobs', 'healthcare']],
    ['poa_points_of_interest.csv', 15, []],
  ])('%s', async (name, places, opportunities) => {
    expect(await readSources(join(FEEDS, name), UNWATCHED)).toMatchObject([
      { table: { places: { length: places }, opportunities: opportunities.map((name) => ({ name })) } },
    ])
  })
})
