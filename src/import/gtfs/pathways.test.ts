import { expect, test } from 'vitest'
import { networkOf } from '../../core/transit/network'
import { StopFinder } from '../../core/transit/walking'
import { importTiny, lines, TINY } from '../testing/feeds'

const STOPS = lines(
  'stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station',
  'A,Upper,10.5,20.5,0,S',
  'B,Lower,10.5001,20.5,0,S',
  'C,Quay,10.54,20.5,,',
  'S,Hub,10.5,20.5,1,',
  'door,Door,10.5,20.5,2,S',
  'hall,,,,3,S',
  'front,,,,4,B',
)

async function importPathways(...rows: string[]) {
  const { feed, problems } = await importTiny({
    ...TINY,
    'stops.txt': STOPS,
    'pathways.txt': lines(
      'from_stop_id,to_stop_id,pathway_mode,is_bidirectional,length,traversal_time,pathway_id',
      ...rows.map((row, index) => `${row},w${index}`),
    ),
  })
  const finder = new StopFinder(networkOf([{ ...feed, name: 'town' }]))
  return {
    seconds: (from: number, to: number) => finder.changeWalksFrom(from, 4.5, 0).to(to, false).seconds,
    reported: problems
      .filter(({ file }) => file === 'pathways.txt')
      .map(({ outcome, examples }) => `${outcome} ${examples[0].line}`),
  }
}

test('a change takes the quickest way through entrances, nodes and boarding areas, in the direction allowed', async () => {
  const { seconds } = await importPathways(
    'A,door,1,1,100,',
    'door,hall,2,1,500,45',
    'hall,front,5,1,,',
    'A,front,4,0,,20',
  )
  expect([seconds(0, 1), seconds(1, 0)]).toEqual([20, 60 + 45 + 80])
})

test('faulty pathways are named, and where none leads the walk is straight', async () => {
  const { seconds, reported } = await importPathways('A,gone,1,1,,5', 'A,S,1,1,,5', 'A,B,9,0,,')
  expect([seconds(0, 1), seconds(1, 0)]).toEqual([30, 12])
  expect(reported).toEqual(['skipped 2', 'skipped 3', 'repaired 4'])
})
