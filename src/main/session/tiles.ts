import CachePolicy from 'http-cache-semantics'
import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { version } from '../../../package.json'
import { InputError } from '../../core/errors'

const TILE_WAIT_MS = 15_000
const LARGEST_TILE = 4_000_000
const MOST_BYTES = 256 * 2 ** 20
/** OpenStreetMap's tile usage policy asks for a week where a server's headers give no time. */
const DEFAULT_LIFE = `max-age=${7 * 24 * 3600}`

interface Tile {
  policy: CachePolicy
  /** A `data:` address. */
  picture: string
}

/** Map tiles, kept on disk for as long as their server allows. Those that were least lately used make room. */
export class TileCache {
  /** Unknown at first, so that the first tile to be stored has the folder measured. */
  private bytes = Infinity

  constructor(
    private readonly folder: string,
    private readonly mostBytes = MOST_BYTES,
  ) {}

  async get(url: string): Promise<string> {
    const file = join(this.folder, `${createHash('sha256').update(url).digest('hex')}.json`)
    const kept = await read(file)
    if (kept && !kept.policy.stale()) return kept.picture
    try {
      const tile = await download(url, kept)
      // A cache that cannot be written costs only time.
      await this.store(file, tile).catch(() => {})
      return tile.picture
    } catch (error) {
      if (kept) return kept.picture
      throw error
    }
  }

  private async store(file: string, { policy, picture }: Tile): Promise<void> {
    if (!policy.storable()) return rm(file, { force: true })
    const text = JSON.stringify({ policy: policy.toObject(), picture })
    await mkdir(this.folder, { recursive: true })
    await writeFile(file, text)
    if ((this.bytes += text.length) > this.mostBytes) await this.trim()
  }

  private async trim(): Promise<void> {
    this.bytes = 0
    const paths = (await readdir(this.folder)).map((name) => join(this.folder, name))
    const found = await Promise.allSettled(paths.map(async (path) => ({ path, stats: await stat(path) })))
    const files = found.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []))
    let held = files.reduce((sum, { stats }) => sum + stats.size, 0)
    for (const { path, stats } of files.sort((a, b) => a.stats.mtimeMs - b.stats.mtimeMs)) {
      if (held <= 0.9 * this.mostBytes) break
      await rm(path, { force: true }).catch(() => {})
      held -= stats.size
    }
    this.bytes += held
  }
}

/** Marks the tile as used. A file that a crash cut short is no JSON, and counts as absent. */
async function read(file: string): Promise<Tile | null> {
  try {
    const stored = JSON.parse(await readFile(file, 'utf8')) as {
      policy: CachePolicy.CachePolicyObject
      picture: string
    }
    await utimes(file, new Date(), new Date()).catch(() => {})
    return { policy: CachePolicy.fromObject(stored.policy), picture: stored.picture }
  } catch {
    return null
  }
}

/** Asks only whether a tile has changed, where one is kept. */
async function download(url: string, kept: Tile | null): Promise<Tile> {
  const unreachable = (): never => {
    throw new InputError("The online map's server cannot be reached.")
  }
  const request = { url, headers: { 'user-agent': `Farefront/${version} (transit planning app)` } }
  const response = await fetch(url, {
    headers: (kept?.policy.revalidationHeaders(request) ?? request.headers) as Record<string, string>,
    // In its default mode, fetch adds no-cache headers to a conditional request, which the policy forbids.
    cache: 'force-cache',
    signal: AbortSignal.timeout(TILE_WAIT_MS),
  }).catch(unreachable)
  const bytes = Buffer.from(await response.arrayBuffer().catch(unreachable))
  const headers = Object.fromEntries(response.headers)
  if (kept && response.status === 304) {
    const { age: _, date: __, ...before } = kept.policy.toObject().resh
    return { policy: policyOf(request, { ...before, ...headers }), picture: kept.picture }
  }
  if (!response.ok) throw new InputError(`The online map's server answered with status ${response.status}.`)
  const type = /^image\/(png|jpeg|webp)/.exec(response.headers.get('content-type') ?? '')?.[0]
  if (!type || bytes.length > LARGEST_TILE)
    throw new InputError("The online map's address gives no PNG, JPEG or WebP tiles.")
  return { policy: policyOf(request, headers), picture: `data:${type};base64,${bytes.toString('base64')}` }
}

function policyOf(request: CachePolicy.Request, headers: CachePolicy.Headers): CachePolicy {
  const hasLife = headers.expires || /max-age|no-cache|no-store/i.test(String(headers['cache-control']))
  return new CachePolicy(
    request,
    { status: 200, headers: hasLife ? headers : { ...headers, 'cache-control': DEFAULT_LIFE } },
    { shared: false },
  )
}
