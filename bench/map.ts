import { chromium, type Page } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { portoAlegreWithStreets } from './streets'
import { feed, imported, LAUNCHER, ms, quantile, report, SCRATCH } from './support'

const RECORD_FRAMES = `{
  window.frameTimes = []
  let last = performance.now()
  const frame = (now) => { frameTimes.push(now - last); last = now; requestAnimationFrame(frame) }
  requestAnimationFrame((now) => { last = now; requestAnimationFrame(frame) })
}`

/** Drags a project's map about at each of several zooms, in and out again, and times every frame. */
async function framesOf(project: string, check?: (page: Page) => Promise<void>): Promise<number[]> {
  const host = spawn(process.execPath, [LAUNCHER, project, '--browser', '--no-open'], {
    env: { ...process.env, FAREFRONT_HOME: SCRATCH },
  })
  const browser = await chromium.launch({ executablePath: process.env.FAREFRONT_CHROMIUM })
  try {
    const [address] = (await once(createInterface(host.stdout), 'line')) as [string]
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
    await page.goto(address)
    const box = await page.getByRole('application', { name: /^Map of/ }).boundingBox()
    if (!box) throw new Error('The map is not shown.')
    await check?.(page)
    await page.waitForTimeout(1500)
    await page.evaluate(RECORD_FRAMES)
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
    for (const wheel of [-120, -120, -120, -120, -120, 120, 120, 120, 120, 120]) {
      await page.mouse.move(x, y)
      await page.mouse.down()
      await page.mouse.move(x + 200, y + 120, { steps: 15 })
      await page.mouse.move(x + 10, y, { steps: 15 })
      await page.mouse.up()
      for (let notch = 0; notch < 2; notch++) await page.mouse.wheel(0, wheel)
      await page.waitForTimeout(200)
    }
    return await page.evaluate<number[]>('frameTimes')
  } finally {
    await browser.close()
    host.kill()
  }
}

const inWords = (frames: number[]): string =>
  `${frames.length} frames, 95th percentile ${ms(quantile(frames, 0.95))}, slowest ${ms(Math.round(quantile(frames, 1)))}`

export async function map(): Promise<void> {
  const frames = await framesOf(imported(feed('cdmx.zip')).project)
  report(
    'Pan and zoom on Mexico City at 1440 × 900, headless Chromium',
    inWords(frames),
    'no frame over 50 ms',
    Math.round(quantile(frames, 1)) <= 50,
  )
}

export async function baseMap(): Promise<void> {
  const frames = await framesOf(portoAlegreWithStreets(), async (page) => {
    if (page.workers().length === 0) await page.waitForEvent('worker')
    await page.getByRole('button', { name: 'Base map', pressed: true }).waitFor()
  })
  report(
    "The same over Porto Alegre's base map",
    inWords(frames),
    '95% of frames under 33 ms',
    quantile(frames, 0.95) < 33,
  )
}
