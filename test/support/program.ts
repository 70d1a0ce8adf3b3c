// These tests run the built program, as a user does. `npm test` builds it first.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, onTestFinished } from 'vitest'
import { lines, TINY, tripTables } from '../../src/import/testing/feeds'
import { type Files, zipOf } from '../../src/import/testing/zips'

export const ROOT = resolve(import.meta.dirname, '../..')
export const LAUNCHER = join(ROOT, 'bin/farefront.js')
export const SHARED_FEEDS = resolve(ROOT, '../shared/feeds')
export const hasSharedFeeds = existsSync(SHARED_FEEDS)

/** A folder that lasts until the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'farefront-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function fileWith(name: string, content: string | Uint8Array) {
  const path = join(scratch(), name)
  writeFileSync(path, content)
  return path
}

export function farefront(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 100_000,
  })
  return { status, stdout, stderr }
}

export function succeeds(...args: string[]) {
  const { status, stdout, stderr } = farefront(...args)
  expect(status, stderr).toBe(0)
  return stdout
}

export const json = (...args: string[]) => JSON.parse(succeeds(...args, '--json'))

/** The message of a command that must fail as bad input. */
export function refusal(...args: string[]) {
  const { status, stdout, stderr } = farefront(...args)
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).not.toMatch(/^\s+at /m)
  return stderr
}

/** From Praça (A) to Quay (C): three slow buses at 2.00, an express at 5.00, and at noon a shuttle with no fare. */
export const TOWN = {
  ...TINY,
  ...tripTables({
    bus1: 'A 7:00, B 7:10, C 7:30',
    bus2: 'A 7:20, B 7:30, C 7:50',
    bus3: 'A 7:40, B 7:50, C 8:10',
    fast: 'A 7:15, C 7:25',
    noon: 'A 12:00, C 12:05',
  }),
  'routes.txt': lines('route_id,route_short_name,route_type', 'R,1,3', 'X,Express,2', 'S,Shuttle,3'),
  'trips.txt': lines(
    'route_id,service_id,trip_id',
    'R,week,bus1',
    'R,week,bus2',
    'R,week,bus3',
    'X,week,fast',
    'S,week,noon',
  ),
  'fare_attributes.txt': lines(
    'fare_id,price,currency_type,payment_method,transfers',
    'bus,2.00,EUR,0,0',
    'express,5.00,EUR,0,0',
  ),
  'fare_rules.txt': lines('fare_id,route_id', 'bus,R', 'express,X'),
}

export const townZip = async (changes: Files = {}, name = 'town.zip') =>
  fileWith(name, await zipOf({ ...TOWN, ...changes }))

const importedTowns = new Map<string, Buffer>()

/** A project that is the test's own to change. Each town is imported once, and after that copied. */
export async function townProject(changes: Files = {}) {
  const project = join(scratch(), 'town.farefront')
  const zip = await townZip(changes)
  const key = readFileSync(zip, 'base64')
  const imported = importedTowns.get(key)
  if (imported) writeFileSync(project, imported)
  else {
    succeeds('import', project, zip)
    importedTowns.set(key, readFileSync(project))
  }
  return project
}

export const frontierOf = ({ points }: { points: { time: number; cost: string; count: string }[] }) =>
  points.map(({ time, cost, count }) => `${time} ${cost} x${count}`)

/** Starts the browser host, and gives a way to call it as its page does. */
export async function browserHost(project?: string, env: Record<string, string> = {}) {
  const home = env.FAREFRONT_HOME ?? scratch()
  const child = spawn(process.execPath, [LAUNCHER, ...(project ? [project] : []), '--browser', '--no-open'], {
    env: { ...process.env, FAREFRONT_HOME: home, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const exited = once(child, 'exit')
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => void (child.kill(signal), await exited)
  onTestFinished(() => stop())
  const [address] = await once(createInterface(child.stdout), 'line')
  const url = new URL(address)
  const headers = { 'x-farefront-secret': url.hash.slice(1) }
  const post = (route: string, body?: unknown) =>
    fetch(url.origin + route, { method: 'POST', headers, body: JSON.stringify(body) })
  const send = async (name: string, input: unknown = null, task?: string) =>
    (await post('/api/call', { name, input, task })).json()
  async function call(name: string, input: unknown = null) {
    const reply = await send(name, input)
    expect(reply.failure).toBeUndefined()
    return reply.result
  }
  async function upload(name: string, bytes: Uint8Array, inside?: string) {
    const { token } = await call('files.beginUpload', { name })
    await call('files.upload', { token, inside, base64: Buffer.from(bytes).toString('base64') })
    return token
  }
  return { url, headers, home, post, send, call, upload, stop }
}
