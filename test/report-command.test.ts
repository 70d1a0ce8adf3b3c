import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { lines } from '../src/import/testing/feeds'
import { fileWith, LAUNCHER, refusal, ROOT, scratch, townZip } from './support/program'
import { readJson, readPdf } from './support/readers'
import { ladder, report } from './support/reports'

const ends = ['--from', 'A', '--to', 'C']
const hasDesktop = process.env.ELECTRON_OVERRIDE_DIST_PATH && process.env.DISPLAY

describe('farefront report', () => {
  it.skipIf(process.platform === 'win32').each([
    ['a query', [...ends, '--depart', '07:05', '--objective', 'earliest', '--point', '2', '--journey', '1']],
    [
      'a comparison',
      [
        ...ends,
        '--pairs',
        'pairs.csv',
        '--scenario',
        "it's $lower.json",
        '--against',
        'Baseline',
        '--against-date',
        '2026-03-07',
      ],
    ],
    [
      'reach',
      [
        '--from',
        'Praça',
        '--destinations',
        'my places.csv',
        '--measure',
        'fare',
        '--time',
        '20',
        '--percentile',
        '25',
      ],
    ],
    [
      'accessibility',
      [
        '--origins',
        'my places.csv',
        '--destinations',
        'stops',
        '--time',
        '15',
        '--cost',
        '2',
        '--unweighted',
        '--against',
        "it's $lower.json",
      ],
    ],
  ])('gives the command that makes the same report on %s', async (_, flags) => {
    const folder = dirname(await townZip())
    const scenario = {
      format: 'farefront-scenario',
      version: 1,
      name: 'Half',
      changes: [{ kind: 'scale-fares', percent: -50 }],
    }
    writeFileSync(join(folder, "it's $lower.json"), JSON.stringify(scenario))
    writeFileSync(join(folder, 'pairs.csv'), lines('from,to', 'A,B'))
    writeFileSync(
      join(folder, 'my places.csv'),
      lines('id,lat,lon,population', 'mill,10.51,20.5,7', 'quay,10.54,20.5,9'),
    )
    const out = join(folder, 'report.json')
    function written(program, args) {
      const { status, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' })
      expect(status, stderr).toBe(0)
      const value = readJson(out)
      rmSync(out)
      return { ...value, report: { ...value.report, made: null } }
    }
    const first = written(process.execPath, [
      LAUNCHER,
      'report',
      join(folder, 'town.zip'),
      ...flags,
      '--out',
      out,
    ])
    expect(JSON.stringify(first)).not.toContain(folder)
    const script = `farefront() { "${process.execPath}" "${LAUNCHER}" "$@"; }; ${first.report.command}`
    expect(written('sh', ['-c', script])).toEqual(first)
  })

  it('refuses what it cannot do, and leaves the old file as it was', async () => {
    const [town, folder] = [await townZip(), scratch()]
    const out = join(folder, 'old.html')
    writeFileSync(out, 'old')
    const refused = (...args) => refusal('report', town, '--out', out, ...args)
    expect(refused(...ends, '--out', join(folder, 'a.docx'))).toContain('--out must end in .pdf, .html')
    expect(refused('--from', 'A')).toContain('Give both --from and --to.')
    expect(refused(...ends, '--time', '30')).toContain('--time has no meaning in a report on a query.')
    expect(refused(...ends, '--point', '1', '--journey', '2')).toContain('no such journey')
    expect(refused(...ends, '--locale', 'no such')).toContain('--locale: expected a language tag')
    expect(readdirSync(folder)).toEqual(['old.html'])
    expect(readFileSync(out, 'utf8')).toBe('old')

    const edges = fileWith('ladder.csv', ladder(2))
    expect(refusal('report', edges, '--from', 'v0', '--to', 'v2', '--out', edges)).toContain(
      'would be overwritten',
    )

    const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: folder }
    const pdf = spawnSync(
      process.execPath,
      [LAUNCHER, 'report', town, ...ends, '--out', join(folder, 'a.pdf')],
      { env, encoding: 'utf8' },
    )
    expect(pdf).toMatchObject({ status: 2, stderr: expect.stringContaining('Write the report as .html') })
  })

  it.skipIf(process.platform === 'win32').each(['xlsx', 'html'])(
    'streams an endless list as %s, and a cancel leaves the old file',
    async (format) => {
      const folder = scratch()
      const [name, edges] = [`old.${format}`, fileWith('ladder.csv', ladder(50))]
      copyFileSync(edges, join(folder, name))
      const args = [
        'report',
        edges,
        '--from',
        'v0',
        '--to',
        'v50',
        '--limit',
        'all',
        '--out',
        join(folder, name),
      ]
      const child = spawn(process.execPath, [LAUNCHER, ...args], { stdio: 'ignore' })
      const ended = once(child, 'exit')
      const hasDraft = () =>
        readdirSync(folder).some((each) => each !== name && statSync(join(folder, each)).size > 100_000)
      await vi.waitUntil(hasDraft, { timeout: 60_000 }).finally(() => child.kill('SIGINT'))
      expect((await ended)[0]).toBe(130)
      expect(readdirSync(folder)).toEqual([name])
      expect(readFileSync(join(folder, name), 'utf8')).toBe(ladder(50))
    },
  )

  it.skipIf(!hasDesktop)(
    'prints numbered pages, with each row whole and once',
    { tags: 'long' },
    async () => {
      const asked = ['--from', 'orchard', '--destinations', 'stops', '--date', '2026-06-10', '--limit', 'all']
      const source = join(ROOT, 'resources/sample.zip')
      const pages = await readPdf(report('pdf', source, ...asked, '--paper', 'A4', '--title', '<b>Três</b>'))
      expect(pages.length).toBeGreaterThan(4)
      pages.forEach(({ size, lines }, index) => {
        expect(size[1] / size[0]).toBeCloseTo(297 / 210, 2)
        expect(lines.at(-1)).toMatch(new RegExp(`^<b>Três</b> ?Page ${index + 1} of ${pages.length}$`))
      })
      const rows = pages
        .flatMap((page) => page.lines)
        .flatMap((line) => /^(\D+) \d+ (?:h|min|s).* \$([\d.]+)$/.exec(line)?.slice(1).join() ?? [])
      const { places } = readJson(report('json', source, ...asked))
      expect(rows.sort()).toEqual(
        places
          .filter(({ fare }) => fare !== null)
          .map(({ name, fare }) => `${name},${fare.toFixed(2)}`)
          .sort(),
      )
    },
  )
})
