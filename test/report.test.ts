import { strFromU8, unzipSync } from 'fflate'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, it } from 'vitest'
import { UNWATCHED } from '../src/core/task'
import { lines } from '../src/import/testing/feeds'
import { workbookOf } from '../src/report/formats/xlsx'
import { overlaps } from '../src/charts/boxes'
import { fileWith, json, ROOT, scratch, succeeds, TOWN, townProject } from './support/program'
import { parseXml, readCsv, readHtml, readJson, readSvg, readWorkbook, secondsOf } from './support/readers'
import { ladder, report, reporter } from './support/reports'

const SAMPLE = join(ROOT, 'resources/sample.zip')
const question = { from: 'orchard', to: 'university', date: '2026-06-10', depart: 8 * 3600 }
const flags = ['--from', 'orchard', '--to', 'university', '--date', '2026-06-10', '--depart', '08:00']

const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19)
const partsOf = (path) =>
  Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [name, strFromU8(bytes)])

describe('a report on a query', () => {
  it("holds the query's figures in every format", async () => {
    const project = join(scratch(), 'city.farefront')
    succeeds('import', project, SAMPLE)
    const answer = json('query', project, ...flags, '--limit', '4')
    const { points } = answer
    const journeys = points.flatMap((point) => point.journeys)
    const legs = journeys.flatMap((journey) => journey.legs)
    expect(points.map(({ count }) => count)).toEqual(['3', '3', '6', '9', '4'])
    const host = await reporter(project)
    const subject = { kind: 'query', question, chosen: { point: 3, position: '1' } }
    const make = (format, options = {}) =>
      host.make(subject, format, { limit: 4, title: 'Across the bay', notes: 'For the board.', ...options })

    const { report: about, ...written } = readJson(await make('json'))
    expect(written).toEqual(answer)
    const checksum = createHash('sha256').update(readFileSync(SAMPLE)).digest('hex')
    expect(about).toMatchObject({
      title: 'Across the bay',
      files: [{ sha256: checksum }],
      sides: [{ settings: answer.settings }],
    })

    const page = readHtml(await make('html'))
    expect(page.faults).toEqual([])
    expect(page.findings).toBe(
      'The fastest journey from Orchard Gate to University takes 21 min and costs $9.00, while the cheapest journey takes 51 min and costs $1.75. ' +
        'A rider who takes the fastest gets there 30 min faster for $7.25 more, which prices the time saved at $14.50 an hour. ' +
        'In all there are 5 trade-offs worth making, and 25 journeys achieve them.',
    )
    expect(page.tables[0].map((row) => row.slice(1, 4))).toEqual(
      points.map(({ time, cost, count }) => [`${time / 60} min`, `$${cost}`, count]),
    )
    expect(page.tables.slice(-5).flatMap((rows) => rows.map((row) => row[1]))).toEqual(
      journeys.map(({ start }) => clock(start).slice(0, 5)),
    )
    expect(page.marked.map((row) => row[0])).toEqual(['4', '2'])
    for (const words of [
      'The first 4 of 9 journeys.',
      'All 4 journeys.',
      'For the board.',
      checksum,
      'Jan 1, 2026 to Dec 31, 2030',
      'GTFS Fares v1',
      '4.5 km/h',
    ])
      expect(page.text).toContain(words)
    const attributes = page.elements.flatMap(({ attrs }) => attrs.map(({ name }) => name))
    expect(attributes.filter((name) => /^(src|href|style|on.*)$/.test(name))).toEqual([])
    expect(page.texts('script', 'link', 'img')).toEqual([])

    const rows = readCsv(await make('csv'))
    expect(rows.map((row) => [row.start, row.arrival, row.fare])).toEqual(
      journeys.map(({ start, arrival, cost }) => [clock(start), clock(arrival), cost]),
    )
    expect(rows.filter((row) => row.chosen === 'yes')).toMatchObject([
      { point: '4', journey: '2', listed: 'first 4 of 9' },
    ])

    const workbook = await make('xlsx')
    const sheets = await readWorkbook(workbook)
    expect(Object.keys(sheets)).toEqual(['Summary', 'Frontier', 'Options', 'Journeys', 'Legs', 'Settings'])
    expect(sheets.Frontier.map((row) => [secondsOf(row['Travel time']), row.Fare, row.Journeys])).toEqual(
      points.map(({ time, cost, count }) => [time, Number(cost), Number(count)]),
    )
    expect(sheets.Journeys.map((row) => secondsOf(row.Start))).toEqual(journeys.map(({ start }) => start))
    expect(sheets.Legs.map((row) => [row.To, secondsOf(row.Arrival), row['Adds to the fare']])).toEqual(
      legs.map(({ to, arrival, fare }) => [to.name, arrival, fare ? Number(fare.amount) : null]),
    )
    expect(sheets.Settings).toContainEqual({ About: 'File: sample.zip', Name: 'SHA-256', Value: checksum })
    const styles = parseXml(Object.fromEntries(partsOf(workbook))['xl/styles.xml'])
    expect([...styles.getElementsByTagName('numFmt')].map((each) => each.getAttribute('formatCode'))).toEqual(
      ['[h]:mm:ss', '#,##0.00\\ [$USD]', '#,##0'],
    )

    const { features } = readJson(await make('geojson'))
    expect(features.map(({ properties }) => [properties.from, properties.departure])).toEqual(
      legs.map(({ from, departure }) => [from.name, clock(departure)]),
    )
    features.forEach(({ geometry }, leg) => {
      expect(geometry.coordinates[0][0]).toBeCloseTo(legs[leg].from.lon, 2)
      expect(geometry.coordinates.at(-1)[1]).toBeCloseTo(legs[leg].to.lat, 2)
    })

    expect(readSvg(await make('svg')).texts).toEqual(
      expect.arrayContaining(['Across the bay', 'M2 › X', '9 journeys', '$10']),
    )
    const map = readSvg(await make('svg', { figure: 'map' }))
    expect(map.texts).toEqual(
      expect.arrayContaining(['Orchard Gate', 'University', '1 km', 'Point 1: 21 min for $9.00, by M2 › X']),
    )
    const labels = map
      .all('rect')
      .filter((rect) => rect.getAttribute('class') === 'label')
      .map((rect) =>
        Object.fromEntries(
          ['x', 'y', 'width', 'height'].map((name) => [name, Number(rect.getAttribute(name))]),
        ),
      )
    expect(labels.length).toBeGreaterThan(8)
    expect(
      labels.filter((label, at) => labels.slice(at + 1).some((other) => overlaps(label, other))),
    ).toEqual([])

    // The scale bar against the distance between the two pins.
    const [a, b] = map
      .all('circle')
      .filter((pin) => pin.getAttribute('r') === '9')
      .map((pin) => Number(pin.getAttribute('cx')))
    const bar = Number(
      /h([\d.]+)/.exec(
        map
          .all('path')
          .find((path) => path.getAttribute('class') === 'scale')
          .getAttribute('d'),
      )[1],
    )
    const kilometres = (answer.to.lon - answer.from.lon) * 111.2 * Math.cos((answer.from.lat * Math.PI) / 180)
    expect((b - a) / bar).toBeCloseTo(kilometres, 1)

    const image = PNG.sync.read(readFileSync(await make('png')))
    const pixels = (color, rowsDown = image.height) => {
      const data = image.data.subarray(0, rowsDown * image.width * 4)
      return data.filter((_, at) => at % 4 === 0 && data.readUIntBE(at, 3) === color).length
    }
    expect(image.width).toBe(2154)
    expect(pixels(0x0b6b78), 'the staircase').toBeGreaterThan(5000)
    expect(pixels(0x17232d, 130), 'the title').toBeGreaterThan(2000)
  })

  it('keeps hostile names as text in every format', async () => {
    const [from, to] = [
      `=cmd|' /C calc'!A0 "Praça" $& 東京`,
      '</svg><script>alert(1)</script> محطة _x0041_ \u0001&amp;',
    ]
    const route = '@<b>{a|b}'
    const cell = (text) => `"${text.replaceAll('"', '""')}"`
    const host = await reporter(
      await townProject({
        'stops.txt': lines(
          'stop_id,stop_name,stop_lat,stop_lon',
          `A,${cell(from)},10.5,20.5`,
          'B,Mill,10.51,20.5',
          `C,${cell(to)},10.54,20.5`,
        ),
        'routes.txt': TOWN['routes.txt'].replace('Express', route),
      }),
    )
    const question = { from: 'A', to: 'C' }
    const names = await host.call('query.run', question).then((answer) => [answer.from.name, answer.to.name])
    expect(names[0]).toBe(from)
    const shown = names[1].replace('\u0001', '\ufffd')
    const [title, notes] = ['</title><img src=x> \u0007 東京', '=1+1 </style><style>*{}</style> \u202e\ud800']
    const make = (format, options = {}) =>
      host.make({ kind: 'query', question }, format, { title, notes, ...options })

    const page = readHtml(await make('html'))
    expect(page.faults).toEqual([])
    expect(page.texts('script', 'img', 'b')).toEqual([])
    expect(page.texts('style')).toHaveLength(1)
    expect(page.texts('h1')).toEqual(['</title><img src=x> \ufffd 東京'])
    expect(page.findings).toContain(`from ${from} to ${shown} takes`)
    expect(page.texts('text')).toContain(route)

    for (const figure of ['chart', 'map']) {
      const svg = readSvg(await make('svg', { figure }))
      expect([...svg.all('script'), ...svg.all('b'), ...svg.all('img')]).toEqual([])
      expect(svg.texts).toContain(route)
      expect(svg.all('desc')[0].textContent).toContain(shown)
    }
    expect(PNG.sync.read(readFileSync(await make('png', { figure: 'map' }))).width).toBe(2154)

    const workbook = await make('xlsx')
    for (const [, xml] of partsOf(workbook)) expect(parseXml(xml).getElementsByTagName('f')).toHaveLength(0)
    const [leg] = (await readWorkbook(workbook)).Legs
    expect(leg).toMatchObject({ Route: route, From: from })
    expect(leg.To.replace('_x005F_', '_')).toBe(shown)
    expect(Object.fromEntries(partsOf(workbook))['xl/worksheets/sheet5.xml']).toContain('_x005F_x0041_')

    expect(readCsv(await make('csv'))[0]).toMatchObject({
      routes: `'${route}`,
      legs: expect.stringContaining(names[1]),
    })
    expect(readJson(await make('json')).to.name).toBe(names[1])
    expect(readJson(await make('geojson')).features[0].properties).toMatchObject({
      from,
      to: names[1],
      route,
    })
  })

  it('words its finding for one point, no journey, an estimate and an arrival', async () => {
    const host = await reporter(await townProject())
    const finding = async (changes) =>
      readJson(await host.make({ kind: 'query', question: { from: 'A', to: 'C', ...changes } }, 'json'))
        .report.findings
    expect(await finding({ depart: 7 * 3600 + 1200 })).toEqual([
      'The fastest journey from Praça to Quay takes 30 min and costs €2.00.',
      'No journey within the limits of this search costs less, so there is no trade-off to make.',
      'In all, 2 journeys do this well.',
    ])
    expect((await finding({ depart: 12 * 3600 }))[2]).toBe(
      'Only 1 journey does this well; the fare data leaves some rides unpriced, and their fares are estimates.',
    )
    expect((await finding({ objective: 'earliest' })).slice(0, 2)).toEqual([
      'The earliest journey from Praça to Quay arrives at 07:25 and costs €5.00, while the cheapest journey arrives at 07:30 and costs €2.00.',
      'A rider who takes the earliest arrives 5 min earlier for €3.00 more, which prices the time saved at €36.00 an hour.',
    ])
    expect((await finding({ from: '10.5005,20.5' }))[0]).toContain('from near Praça to Quay')

    const none = { kind: 'query', question: { from: 'C', to: 'A' } }
    expect(readHtml(await host.make(none, 'html')).findings).toMatch(
      /^No journey was found from Quay to Praça/,
    )
    expect((await readWorkbook(await host.make(none, 'xlsx'))).Frontier).toEqual([])
    const { failure } = await host.send('report.export', {
      subject: none,
      format: 'svg',
      figure: 'chart',
      limit: 1,
    })
    expect(failure).toMatchObject({ kind: 'input', message: expect.stringContaining('has no chart') })
  })

  it('says so where it counts boardings, or has only a bound on a count', async () => {
    const project = await townProject({ 'fare_attributes.txt': undefined, 'fare_rules.txt': undefined })
    expect(readHtml(report('html', project, '--from', 'A', '--to', 'C')).findings).toMatch(
      /takes 10 min and needs 1 boarding\..*needs fewer boardings.*the timetable has no fares/,
    )
    const stops = ['s', 'a', 'b', 'c', 'd', 'e', 'f', 'z']
    const clique = stops.flatMap((from) =>
      stops.filter((to) => to !== from).map((to) => `${from},${to},1,0,0`),
    )
    const asked = [
      fileWith('free.csv', lines('from,to,time,duration,cost', ...clique)),
      '--from',
      's',
      '--to',
      'z',
      '--count-budget',
      '200',
    ]
    const [{ count, exact }] = json('query', ...asked).points
    expect(exact).toBe(false)
    const sheets = await readWorkbook(report('xlsx', ...asked))
    expect(sheets.Frontier[0].Journeys).toBe(`at least ${count}`)
    expect(sheets.Summary.flatMap(Object.values).join()).toMatch(
      /has a duration of 0 and costs 0\..*at least \d+ journeys?/,
    )
  })

  it('words a trade-off between plain numbers', () => {
    const edges = fileWith('plain.csv', lines('from,to,time,duration,cost', 's,z,1,2,5', 's,z,1,6,0.5'))
    const { title, findings } = readJson(report('json', edges, '--from', 's', '--to', 'z')).report
    expect([title, findings[1]]).toEqual([
      's to z',
      'Taking the fastest saves 4 in time, and adds 4.5 to the cost.',
    ])
  })

  it('loses no digit of a huge count, and no row past the end of a sheet', async () => {
    const { Frontier } = await readWorkbook(
      report('xlsx', fileWith('ladder.csv', ladder(60)), '--from', 'v0', '--to', 'v60'),
    )
    expect(Frontier).toMatchObject([
      { 'Travel time': 60, Fare: 60, Journeys: `${2n ** 60n}`, Listed: `first 10 of ${2n ** 60n}` },
    ])

    const table = (name, count) => ({
      name,
      columns: [{ key: 'n', title: 'N' }],
      rows: () => Array.from({ length: count }, (_, n) => [n]),
    })
    const sheets = await readWorkbook(
      Buffer.concat([...workbookOf([table('Long', 130), table('Full', 60)], UNWATCHED, 61)]),
    )
    expect(Object.keys(sheets)).toEqual(['Long', 'Long 2', 'Long 3', 'Full'])
    expect([...sheets.Long, ...sheets['Long 2'], ...sheets['Long 3']].map(({ N }) => N)).toEqual([
      ...Array(130).keys(),
    ])
  })
})
