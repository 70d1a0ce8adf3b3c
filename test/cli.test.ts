import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { lines, tripTables } from '../src/import/testing/feeds'
import {
  farefront,
  fileWith,
  frontierOf,
  json,
  refusal,
  scratch,
  succeeds,
  TOWN,
  townProject,
  townZip,
} from './support/program'

const A_TO_C = ['--from', 'A', '--to', 'C']

describe('query', () => {
  it('gives the same JSON from a project as from the file', async () => {
    const answer = json('query', await townProject(), ...A_TO_C)
    expect(answer).toEqual(json('query', await townZip(), ...A_TO_C))
    expect(answer).toMatchObject({ objective: 'fastest', currency: 'EUR', warnings: [] })
    expect(frontierOf(answer)).toEqual(['600 5.00 x1', '1800 2.00 x3'])
    expect(answer.points[0]).toMatchObject({
      exact: true,
      journeys: [
        {
          legs: [
            { kind: 'ride', trip: 'fast', departure: 26_100, arrival: 26_700, fare: { amount: '5.00' } },
          ],
        },
      ],
    })
  })

  it('counts earliest arrival from the start of the date', async () => {
    const answer = json('query', await townZip(), ...A_TO_C, '--objective', 'earliest')
    expect(frontierOf(answer)).toEqual(['26700 5.00 x1', '27000 2.00 x1'])
  })

  it('lists from an offset, up to a limit', async () => {
    const { points } = json('query', await townZip(), ...A_TO_C, '--offset', '1', '--limit', '1')
    expect(points.map((point) => point.journeys.map((journey) => journey.legs[0].trip))).toEqual([
      [],
      ['bus2'],
    ])
  })

  it('takes a name without its accents, and a coordinate', async () => {
    const answer = json('query', await townZip(), '--from', 'praca', '--to', '10.541,20.5')
    expect(frontierOf(answer)).toEqual(['712 5.00 x1', '1912 2.00 x3'])
    expect(answer.points[0].journeys[0].legs[1]).toMatchObject({ kind: 'walk', metres: 111, arrival: 26_812 })
  })

  it('prints words without --json', async () => {
    const text = succeeds('query', await townZip(), ...A_TO_C, '--limit', '1')
    expect(text).toContain('30 min 0 s, 2.00 EUR: 3 journeys')
    expect(text).toContain('ride Express from Praça at 07:15:00 to Quay at 07:25:00')
    expect(text).toContain('Listed 1 of 3.')
  })

  it('estimates a ride with no fare, and names its route', async () => {
    const noon = ['query', await townZip(), ...A_TO_C, '--depart', '12:00']
    const answer = json(...noon)
    expect(frontierOf(answer)).toEqual(['300 5.00 x1'])
    expect(answer.points[0].journeys[0].estimated).toBe(true)
    expect(answer.warnings).toEqual([expect.stringContaining('route Shuttle')])
    expect(frontierOf(json(...noon, '--missing-fare', '0.125'))).toEqual(['300 0.125 x1'])
  })

  it('succeeds on a date with no service, and names the dates that have it', async () => {
    const answer = json('query', await townZip(), ...A_TO_C, '--date', '2030-01-01')
    expect(answer.points).toEqual([])
    expect(answer.warnings[0]).toContain('from 2026-01-01 to 2026-12-31')
  })

  it('gives a line for each pair, and goes on past one that fails', async () => {
    const pairs = fileWith('pairs.csv', lines('From;To', 'A;C', 'A;nowhere', 'B;10.54,20.5'))
    const { status, stdout, stderr } = farefront('query', await townZip(), '--pairs', pairs, '--json')
    const [first, second, third] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    expect([frontierOf(first), frontierOf(third)]).toEqual([
      ['600 5.00 x1', '1800 2.00 x3'],
      ['1200 2.00 x3'],
    ])
    expect(second.error).toContain('nowhere')
    expect([status, stderr]).toEqual([2, expect.stringContaining('line 3')])
  })

  it.each([
    [['--from', 'Quey', '--to', 'A'], /nearest matches are:\s+C {2}Quay/],
    [['--from', 'A', '--to', 'Praça'], /same place/],
    [['--from', 'A', '--to', '95,0'], /not on the globe/],
    [['--from', 'A'], /--from and --to/],
    [[...A_TO_C, '--date', '2026-02-30'], /--date/],
    [[...A_TO_C, '--depart', 'seven'], /--depart/],
    [[...A_TO_C, '--max-rides', '0'], /--max-rides/],
    [[...A_TO_C, '--window=-5'], /--window/],
    [[...A_TO_C, '--limit', 'some'], /--limit/],
    [[...A_TO_C, '--colour'], /unknown option/],
  ])('refuses %j', async (args, message) => {
    expect(refusal('query', await townZip(), ...args)).toMatch(message)
  })
})

describe('import', () => {
  it('keeps two feeds with the same ids apart, fares too, and changes between them', async () => {
    const project = await townProject()
    const onward = await townZip(
      {
        ...tripTables({ bus1: 'C 7:35, A 7:45' }),
        'stops.txt': lines('stop_id,stop_name,stop_lat,stop_lon', 'A,Far,11,20.5', 'C,Pier,10.54,20.5'),
        'fare_attributes.txt': TOWN['fare_attributes.txt'].replace('2.00', '0.75'),
      },
      'ferry.zip',
    )
    expect(succeeds('import', project, onward)).toContain('Stops: 2')
    expect(refusal('query', project, ...A_TO_C)).toMatch(/town:A {2}Praça\s+ferry:A {2}Far/)
    expect(frontierOf(json('query', project, '--from', 'town:A', '--to', 'ferry:A'))).toEqual([
      '1800 5.75 x1',
      '2700 2.75 x1',
    ])
  })

  it('is all or nothing', async () => {
    const project = await townProject()
    const before = readFileSync(project)
    const [good, bad] = [
      await townZip({ 'fare_rules.txt': undefined }, 'good.zip'),
      await townZip({ 'stops.txt': undefined }, 'bad.zip'),
    ]
    expect(refusal('import', project, good, bad)).toMatch(/bad\.zip.*stops\.txt/)
    expect(readFileSync(project)).toEqual(before)
    expect(readdirSync(dirname(project))).toEqual(['town.farefront'])

    const unborn = join(scratch(), 'new.farefront')
    refusal('import', unborn, good, bad)
    expect(existsSync(unborn)).toBe(false)
  })

  it('does not add a file twice, which would double every count', async () => {
    const project = await townProject()
    expect(farefront('import', project, await townZip()).stderr).toContain('already in the project')
    expect(frontierOf(json('query', project, ...A_TO_C))).toEqual(['600 5.00 x1', '1800 2.00 x3'])
  })

  it('never overwrites a file that is named as the project by mistake', async () => {
    const feed = await townZip()
    const before = readFileSync(feed)
    expect(refusal('import', feed, await townZip())).toContain('town.zip is not a Farefront project')
    expect(readFileSync(feed)).toEqual(before)
  })
})

it('has --help and --version', () => {
  expect(succeeds('--help')).toContain('query')
  expect(succeeds('--version')).toMatch(/^\d+\.\d+\.\d+\n$/)
  expect(refusal('qurey')).toContain('neither a project file nor a command')
})
