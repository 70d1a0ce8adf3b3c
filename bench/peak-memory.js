import { existsSync, readFileSync } from 'node:fs'

/** In kilobytes. On Linux, `maxRSS` starts from that of the parent process. */
function peak() {
  const status = '/proc/self/status'
  return existsSync(status)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1]
    : process.resourceUsage().maxRSS
}

process.on('exit', () => process.stderr.write(`\npeak ${peak()}\n`))
