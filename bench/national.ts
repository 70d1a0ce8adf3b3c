import { rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Project } from '../src/main/project/project'
import { areaOf, writeCountry } from './country'
import { imported, ms, report, SCRATCH } from './support'

const CITIES = Number(process.env.FAREFRONT_CITIES ?? 100)
const MOST_MEGABYTES = 2000

/** A generated national feed, cut to one city: as a folder in order, then as a folder and a zip out of order. */
export function national(): void {
  const [folder, zip] = [join(SCRATCH, 'country'), join(SCRATCH, 'country.zip')]
  const figures = new Set<string>()
  const cut = (path: string, rows: number, how: string): string => {
    const { project, megabytes, ms: time, output } = imported(path, '--area', areaOf(1).join())
    figures.add(/Kept: .*/.exec(output)?.[0] ?? output)
    const kept = /Stop times: ([\d,]+)/.exec(output)?.[1]
    report(
      `Import ${rows.toLocaleString('en')} stop times cut to ${kept}, ${how}`,
      `${ms(time)}, ${megabytes} MB`,
      'under 2 GB',
      megabytes < MOST_MEGABYTES,
    )
    return project
  }
  rmSync(cut(folder, writeCountry(folder, CITIES, false), 'from a folder, sorted by trip'))
  const rows = writeCountry(folder, CITIES, true)
  const project = Project.open(cut(folder, rows, 'from a folder, not sorted'))
  rmSync(folder, { recursive: true })
  writeFileSync(zip, project.bytesOf('country', 'original'))
  project.close()
  rmSync(project.path)
  rmSync(cut(zip, rows, `from a zip of ${Math.round(statSync(zip).size / 1e6)} MB, not sorted`))
  rmSync(zip)
  if (figures.size > 1) throw new Error(`The imports kept different parts: ${[...figures].join(' ')}`)
}
