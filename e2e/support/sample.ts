import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LAUNCHER, SAMPLE } from './paths'

let project: string | undefined

/** For commands: a project with the sample's timetable and its streets, as the window opens it. */
export function sampleProject() {
  if (project) return project
  const folder = mkdtempSync(join(tmpdir(), 'farefront-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  const path = join(folder, 'sample.farefront')
  execFileSync(process.execPath, [
    LAUNCHER,
    'import',
    path,
    SAMPLE,
    SAMPLE.replace(/\.zip$/, '-streets.osm.pbf'),
  ])
  return (project = path)
}
