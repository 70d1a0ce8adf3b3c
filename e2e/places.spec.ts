import { showTab } from './support/city'
import { AIRPORT, ORCHARD_GATE, UNIVERSITY } from './support/feeds'
import { expect, test } from './support/fixtures'

test(
  'places are found and named by the streets, and the map follows',
  { tag: ['@long', '@browser'] },
  async ({ planner }) => {
    const { page, map } = planner
    async function shows(...places) {
      const { x, y, width, height } = await map.frame.boundingBox()
      const pixels = await Promise.all(places.map((place) => map.pixelOf(place)))
      return pixels.every((at) => at.x > x && at.x < x + width && at.y > y && at.y < y + height)
    }
    async function zoomIn() {
      const { zoom } = await map.camera()
      await planner.button('Zoom in').click({ clickCount: 2 })
      await expect.poll(async () => (await map.camera()).zoom).toBeCloseTo(zoom + 2, 9)
      expect(await shows(ORCHARD_GATE, UNIVERSITY)).toBe(false)
    }
    await planner.openSample()
    await expect(page.getByRole('region', { name: 'Map' })).toContainText('Invented streets')

    await zoomIn()
    await planner.points.last().click()
    await expect.poll(() => shows(ORCHARD_GATE, UNIVERSITY)).toBe(true)

    await planner.searchFor('Origin', 'st brannocks')
    await expect(planner.timeline).toContainText('Saint Brannock’s Cathedral')
    await planner.button('Show the whole network').click()
    await expect.poll(() => shows(AIRPORT)).toBe(true)
    await page.waitForTimeout(400)
    const camera = await map.camera()
    await map.drag(UNIVERSITY, { lat: 31.5375, lon: -44.438 })
    await expect(planner.place('Destination')).toHaveValue(/^[A-Z][a-z]+ [A-Z][a-z]+$/)
    expect(await planner.placeKey('Destination')).toMatch(/^31\.5\d+,-44\.4\d+$/)
    expect(await map.camera()).toEqual(camera)
    await map.release()
    await expect(planner.timeline).toContainText(await planner.place('Destination').inputValue())

    await showTab(page, 'Access')
    await zoomIn()
    await planner.button('Run').click()
    await expect.poll(() => shows(ORCHARD_GATE, AIRPORT)).toBe(true)
  },
)
