import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from './support/fixtures'

/** Serves a black picture, which the page draws for it, as every tile. */
async function serveTiles(page) {
  const picture = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 256 })
    canvas.getContext('2d').fillRect(0, 0, 256, 256)
    return canvas.toDataURL().split(',')[1]
  })
  const asked = []
  const server = createServer((request, response) => {
    asked.push(request.url)
    response
      .writeHead(200, { 'content-type': 'image/png', connection: 'close' })
      .end(Buffer.from(picture, 'base64'))
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return {
    asked,
    address: `http://127.0.0.1:${server.address().port}/{z}/{x}/{y}.png`,
    close: () => server.close(),
  }
}

test('the online map is off until chosen, and preferences last', async ({ planner }) => {
  const tiles = await serveTiles(planner.page)
  const streetMap = planner.page.getByRole('switch', { name: 'Online map' })
  await planner.openSample()
  await expect(streetMap).not.toBeChecked()

  await planner.host.menu('preferences', 'Preferences…')
  await planner.enter('Tile address', 'http://127.0.0.1/no-placeholders.png')
  await expect(planner.dialog('Preferences').getByRole('alert')).toContainText('{z}, {x} and {y}')
  await planner.page.getByLabel('Attribution').fill('Tiles of the test')
  await planner.enter('Tile address', tiles.address)
  await expect(planner.dialog('Preferences')).toBeHidden()
  expect(tiles.asked).toEqual([])

  await streetMap.click()
  await expect(planner.page.getByText('Tiles of the test')).toBeVisible()
  await expect.poll(() => planner.map.pixelsIn('under', 'rgb(0, 0, 0)')).toBeGreaterThan(200_000)
  const { x, y, zoom } = await planner.map.camera()
  const z = Math.round(zoom)
  await expect
    .poll(() => tiles.asked)
    .toContain(`/${z}/${Math.floor(x * 2 ** z)}/${Math.floor(y * 2 ** z)}.png`)

  await planner.button('Preferences').click()
  await planner.page.getByRole('radio', { name: 'Dark' }).click()
  await planner.button('Save').click()
  await expect(planner.page.locator('html')).toHaveCSS('color-scheme', 'dark')
  tiles.close()

  await planner.quitAndReopen()
  await expect(planner.page.locator('html')).toHaveCSS('color-scheme', 'dark')
  // The server is gone: the tiles that were seen come from the disk, and others fail.
  await expect.poll(() => planner.map.pixelsIn('under', 'rgb(255, 255, 255)')).toBeGreaterThan(200_000)
  await planner.button('Zoom in').click()
  await expect(planner.page.getByText('The online map could not be loaded.')).toBeVisible()
  await expect(planner.page.getByText('Tiles of the test')).toBeVisible()
})
