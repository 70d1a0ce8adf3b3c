import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { browserHost, scratch, succeeds } from './program'

/** Runs `farefront report`, and gives the path of the file. */
export function report(format: string, ...args: string[]) {
  const path = join(scratch(), `report.${format}`)
  succeeds('report', ...args, '--locale', 'en-US', '--out', path)
  return path
}

/** A running host, which makes many reports on one project much sooner than a command for each. */
export async function reporter(project: string) {
  const host = await browserHost(project)
  const folder = scratch()
  let made = 0
  async function make(subject: object, format: string, options: object = {}) {
    const { delivery } = await host.call('report.export', {
      subject,
      format,
      limit: 10,
      locale: 'en-US',
      ...options,
    })
    const path = join(folder, `${++made}.${format}`)
    writeFileSync(path, Buffer.from(await (await fetch(host.url.origin + delivery.url)).arrayBuffer()))
    return path
  }
  return { ...host, make }
}

/** An edge list whose one point has 2 ** `steps` journeys. */
export function ladder(steps: number) {
  const rungs = Array.from({ length: steps }, (_, at) => `v${at},v${at + 1},${at},1,1\n`.repeat(2))
  return `from,to,time,duration,cost\n${rungs.join('')}`
}
