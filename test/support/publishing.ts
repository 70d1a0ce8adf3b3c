import { strFromU8, unzipSync } from 'fflate'
import { parse } from 'csv-parse/sync'
import { pack } from '../../src/core/packing'
import { UNWATCHED } from '../../src/core/task'
import { Workspace } from '../../src/engine/workspace'
import { rereadSource } from '../../src/import'
import type { Area } from '../../src/shared/area'
import { BASELINE } from '../../src/shared/baseline'
import type { Change } from '../../src/shared/scenario'
import { publishFrom } from '../../src/worker/operations/publish'

/** A project of these zips by name, with a scenario Plan. */
export async function projectOf(zips: Record<string, Uint8Array>, area?: Area) {
  const sources = []
  for (const [name, original] of Object.entries(zips)) {
    const source = await rereadSource(`${name}.zip`, original, UNWATCHED, undefined, 'gtfs', undefined, area)
    if (source.kind === 'gtfs') sources.push({ ...source, name })
  }
  const workspace = new Workspace({
    sources: sources.map(({ name, feed }) => ({ name, kind: 'gtfs', compiled: pack(feed) })),
    scenarios: [{ name: BASELINE, changes: [] }],
  })
  const originals = sources.map(({ original, ...summary }) => ({ summary, original }))
  const publish = (changes: Change[], baseline: Change[] = [], currency?: string) => {
    workspace.scenarios = [
      { name: BASELINE, changes: baseline },
      { name: 'Plan', changes },
    ]
    return publishFrom(workspace, { scenario: 'Plan', currency, originals }, UNWATCHED)
  }
  return { workspace, publish, problems: sources.flatMap(({ problems }) => problems) }
}

export const textsOf = (zip: Uint8Array) =>
  Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]))

/** By a strict reader, which refuses a row of another width than its header. */
export const rowsOf = (text = '') => parse<Record<string, string>>(text, { columns: true })
