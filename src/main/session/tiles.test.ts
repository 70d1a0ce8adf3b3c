import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { TileCache } from './tiles'

const DAY = 24 * 3600
const PICTURE = `data:image/png;base64,${Buffer.alloc(3000).toString('base64')}`

async function serve(headers) {
  const asked = []
  const server = createServer((request, response) => {
    asked.push(request.headers)
    if (request.headers['if-none-match']) response.writeHead(304, { 'cache-control': 'max-age=600' }).end()
    else response.writeHead(200, { 'content-type': 'image/png', ...headers }).end(Buffer.alloc(3000))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const folder = mkdtempSync(join(tmpdir(), 'farefront-test-'))
  const close = () => void server.close().closeAllConnections()
  onTestFinished(() => (close(), rmSync(folder, { recursive: true })))
  const origin = `http://127.0.0.1:${server.address().port}`
  // Each request is that of a new start of the app.
  const get = (tile = 0, mostBytes = undefined) =>
    new TileCache(folder, mostBytes).get(`${origin}/${tile}.png`)
  return { asked, folder, get, close }
}

it.each([
  [{ 'cache-control': 'max-age=600' }, 1],
  [{ expires: new Date(Date.now() + 1000 * DAY).toUTCString() }, 1],
  [{ age: 7 * DAY - 600 }, 1],
  [{ age: 7 * DAY + 600 }, 2],
  [{ 'cache-control': 'max-age=600', age: 601 }, 2],
  [{ 'cache-control': 'no-store' }, 2],
])('keeps a tile as its headers say, or else for a week: %j', async (headers, requests) => {
  const { asked, get } = await serve(headers)
  expect([await get(), await get()]).toEqual([PICTURE, PICTURE])
  expect(asked).toHaveLength(requests)
})

it('asks whether an old tile has changed, by name and with no no-cache header', async () => {
  const { asked, get } = await serve({ 'cache-control': 'max-age=600', age: 601, etag: '"a"' })
  expect([await get(), await get(), await get()]).toEqual([PICTURE, PICTURE, PICTURE])
  expect(asked.map((headers) => headers['if-none-match'])).toEqual([undefined, '"a"'])
  for (const headers of asked) {
    expect(headers['user-agent']).toMatch(/^Farefront\/\d/)
    expect(headers['cache-control'] ?? headers.pragma).toBeUndefined()
  }
})

it('shows an old tile while its server is away', async () => {
  const { get, close } = await serve({ 'cache-control': 'max-age=0' })
  await get()
  close()
  expect(await get()).toBe(PICTURE)
  await expect(get(1)).rejects.toThrow('cannot be reached')
})

it('stays within its bound, and fetches a damaged tile again', async () => {
  const { asked, folder, get } = await serve({})
  for (let tile = 0; tile < 8; tile++) await get(tile, 20_000)
  const files = readdirSync(folder).map((name) => join(folder, name))
  expect(files.length).toBeGreaterThan(1)
  expect(files.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThanOrEqual(20_000)
  for (const file of files) writeFileSync(file, '{"policy')
  expect(await get(7)).toBe(PICTURE)
  expect(asked).toHaveLength(9)
})
