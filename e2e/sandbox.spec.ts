import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from './support/fixtures'

test(
  'the page has no Node, keeps no secret in its address, and stays where it is',
  { tag: '@desktop' },
  async ({ planner, host }) => {
    const { page } = planner
    const address = page.url()
    expect(new URL(address).hash).toBe('')
    expect(
      await page.evaluate(() => ['require', 'process', 'Buffer', 'module'].filter((name) => name in window)),
    ).toEqual([])

    const response = await page.reload()
    expect(response.headers()['content-security-policy']).toContain("default-src 'none'")
    await expect(planner.title).toHaveText('Farefront')
    // A browser tab is the user's to take elsewhere.
    if (host === 'browser') return

    expect(await page.evaluate(() => Object.keys(window.farefront).sort())).toEqual(['listen', 'send'])
    const visits = []
    const server = createServer((request, reply) => reply.end(String(visits.push(request.url))))
    await once(server.listen(0, '127.0.0.1').unref(), 'listening')
    const elsewhere = `http://127.0.0.1:${server.address().port}/`
    expect(await page.evaluate((url) => window.open(url), elsewhere)).toBeNull()
    // The reply comes through the main process, which by then has ruled on the navigation.
    const stayedAt = await page.evaluate(async (url) => {
      location.href = url
      await window.farefront.send({ name: 'project.openSample', input: null })
      return location.href
    }, elsewhere)
    server.close()
    expect([stayedAt, visits]).toEqual([address, []])
  },
)
