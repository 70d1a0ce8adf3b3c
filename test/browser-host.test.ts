import { parse } from 'csv-parse/sync'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Agent, get, request } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, it, onTestFinished } from 'vitest'
import { lines } from '../src/import/testing/feeds'
import { browserHost, frontierOf, succeeds, TOWN, townProject, townZip } from './support/program'

const question = { from: 'A', to: 'C' }

/** `fetch` lets no caller set Host, nor send a path as it is. */
const statusOf = (url: URL, method: string, path: string, headers: Record<string, string>) =>
  new Promise((resolve, reject) => {
    request({ host: url.hostname, port: url.port, method, path, headers }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end(method === 'POST' ? '{"name":"app.state","input":null}' : undefined)
  })

describe('the browser host', () => {
  it('answers only its own page', async () => {
    const { url, headers } = await browserHost()
    const post = (sent: Record<string, string>, path = '/api/call') => statusOf(url, 'POST', path, sent)
    expect(url.hostname).toBe('127.0.0.1')
    expect(await post({ ...headers, origin: url.origin })).toBe(200)
    expect(await post({})).toBe(403)
    expect(await post({}, '/api/events')).toBe(403)
    expect(await post({ 'x-farefront-secret': '0'.repeat(48) })).toBe(403)
    expect(await post({ ...headers, origin: 'http://elsewhere.example' })).toBe(403)
    expect(await post({ ...headers, host: `elsewhere.example:${url.port}` })).toBe(403)
    expect(await statusOf(url, 'GET', '/../../package.json', {})).toBe(404)
    expect(await statusOf(url, 'GET', '/assets/..%2f..%2fmain/cli.js', {})).toBe(404)
    expect((await fetch(url)).headers.get('content-security-policy')).toContain("default-src 'none'")
    expect((await browserHost()).url.hash).not.toBe(url.hash)
  })

  it('sets no time after which it closes an idle connection', async () => {
    const { headers } = await fetch((await browserHost()).url)
    expect([headers.get('connection'), headers.get('keep-alive')]).toEqual(['keep-alive', null])
  })

  it('answers on a connection that has been idle', { tags: 'long' }, async () => {
    const { url } = await browserHost()
    const agent = new Agent({ keepAlive: true })
    onTestFinished(() => agent.destroy())
    async function ask() {
      const sent = get(url, { agent })
      const [response] = await once(sent, 'response')
      await once(response.resume(), 'end')
      return { status: response.statusCode, reused: sent.reusedSocket }
    }
    await ask()
    // Left to itself, Node's server closes the connection after 6 s.
    await setTimeout(8000)
    expect(await ask()).toEqual({ status: 200, reused: true })
  })

  it('validates every message', async () => {
    const { send } = await browserHost(await townProject())
    const message = async (name: string, input: unknown) => (await send(name, input)).failure.message
    expect(await message('constructor', null)).toContain('no such call')
    expect(await message('query.run', { ...question, maxRides: '4' })).toContain('maxRides')
    expect(await message('query.journeys', { question, point: 7, offset: '0', limit: 1 })).toContain(
      'no such point',
    )
    expect(await message('project.open', { recent: await townProject() })).toContain(
      'not one of the recent projects',
    )
    expect(await message('project.import', { tokens: [await townZip()], into: 'new' })).toContain(
      'no longer available',
    )
  })

  it('imports an upload, and has the project and its view at the next start', async () => {
    const first = await browserHost()
    const tokens = [await first.upload('town.zip', readFileSync(await townZip()))]
    await first.call('project.import', { tokens, into: 'new' })
    await first.call('project.saveView', { question })
    await first.stop()
    const { call } = await browserHost(undefined, { FAREFRONT_HOME: first.home })
    expect(await call('project.current')).toMatchObject({ name: 'town', view: { question } })
    expect(frontierOf(await call('query.run', question))).toEqual(['600 5.00 x1', '1800 2.00 x3'])
  })

  it('sees what a command adds to the open project', async () => {
    const project = await townProject()
    const { call } = await browserHost(project)
    expect((await call('project.map')).stops).toHaveLength(3)
    succeeds('import', project, await townZip({ 'fare_rules.txt': undefined }, 'second.zip'))
    expect((await call('project.map')).stops).toHaveLength(6)
  })

  it('reports progress, cancels a search under way, and answers the next', async () => {
    const frequencies = lines(
      'trip_id,start_time,end_time,headway_secs',
      ...['bus1', 'bus2', 'bus3'].map((trip) => `${trip},7:00,23:00,1`),
    )
    const fares = lines(
      'fare_id,price,currency_type,payment_method,transfers,transfer_duration',
      'bus,2.00,EUR,0,1,600',
    )
    const { send, call, post } = await browserHost(
      await townProject({ 'frequencies.txt': frequencies, 'fare_attributes.txt': fares }),
    )
    const events = (await post('/api/events')).body?.getReader()
    const search = send('query.run', { ...question, window: 900, ties: 'all' }, 'long')
    const [line] = new TextDecoder().decode((await events?.read())?.value).split('\n')
    expect(JSON.parse(line)).toMatchObject({ kind: 'progress', task: 'long', step: 'Searching' })
    await call('task.cancel', { task: 'long' })
    expect((await search).failure?.kind).toBe('cancelled')
    expect((await call('query.run', { ...question, window: 0 })).points).toHaveLength(1)
  })

  it('offers mends that work', async () => {
    const { call } = await browserHost(await townProject())
    for (const obstacle of [
      { date: '2026-03-07' },
      { from: '10.49,20.5' },
      { maxDuration: 5 },
      { depart: 10 * 3600 },
      { depart: 20 * 3600 },
    ]) {
      const { noResult } = await call('query.run', { ...question, ...obstacle })
      expect(noResult.mends.length, noResult.message).toBeGreaterThan(0)
      for (const { change } of noResult.mends) {
        expect((await call('query.run', { ...question, ...obstacle, ...change })).points).not.toEqual([])
      }
    }
  })

  it('exports CSV in which names stay text, and says where a list is cut', async () => {
    const { call, url } = await browserHost(
      await townProject({ 'routes.txt': TOWN['routes.txt'].replace('Express', '=1+1') }),
    )
    const subject = { kind: 'query', question }
    const { delivery } = await call('report.export', { subject, format: 'csv', limit: 2 })
    const bytes = Buffer.from(await (await fetch(url.origin + delivery.url)).arrayBuffer())
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf])
    expect(parse(bytes, { columns: true, bom: true })).toMatchObject([
      { routes: "'=1+1", fare: '5.00', listed: 'all', legs: expect.stringContaining('Praça') },
      { routes: '1', start: '07:00:00', listed: 'first 2 of 3' },
      { routes: '1', start: '07:20:00', listed: 'first 2 of 3' },
    ])
  })

  it('traces a ride along its part of a shape that loops', async () => {
    const points = [
      '10.5,20.5',
      '10.505,20.501',
      '10.51,20.5',
      '10.52,20.51',
      '10.54,20.5',
      '10.51,20.5',
      '10.5,20.5',
    ]
    const { call } = await browserHost(
      await townProject({
        'shapes.txt': lines(
          'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence',
          ...points.map((point, index) => `loop,${point},${index}`),
        ),
        'trips.txt': TOWN['trips.txt'].replace('trip_id', 'trip_id,shape_id').replace('bus1', 'bus1,loop'),
      }),
    )
    const { legs } = await call('query.trace', { question: { from: 'B', to: 'C' }, point: 0, offset: '0' })
    const rounded = legs[0].line.map((point) => point.map((degrees) => degrees.toFixed(4)).join())
    expect([...new Set(rounded)]).toEqual(['20.5000,10.5100', '20.5100,10.5200', '20.5000,10.5400'])
  })
})
