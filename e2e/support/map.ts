import type { Page } from '@playwright/test'

interface Coordinate {
  lat: number
  lon: number
}

/** The mouse on the map. Coordinates become pixels by a projection that is the tests' own. */
export class MapActions {
  constructor(private readonly page: Page) {}

  get frame() {
    return this.page.getByRole('application', { name: /^Map of/ })
  }

  async camera() {
    return JSON.parse(await this.frame.getAttribute('data-camera'))
  }

  async pixelOf({ lat, lon }: Coordinate) {
    const box = await this.frame.boundingBox()
    const { x, y, zoom } = await this.camera()
    const east = (lon + 180) / 360
    const south = 0.5 - Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360)) / (2 * Math.PI)
    const scale = 256 * 2 ** zoom
    return { x: box.x + box.width / 2 + (east - x) * scale, y: box.y + box.height / 2 + (south - y) * scale }
  }

  async hover(place: Coordinate) {
    const { x, y } = await this.pixelOf(place)
    await this.page.mouse.move(x, y, { steps: 4 })
  }

  async click(place: Coordinate) {
    await this.hover(place)
    await this.page.mouse.down()
    await this.page.mouse.up()
  }

  /** Leaves the button held, for `release`. */
  async drag(from: Coordinate, to: Coordinate) {
    await this.hover(from)
    await this.page.mouse.down()
    await this.hover(to)
  }

  async release() {
    await this.page.mouse.up()
  }

  /** How many pixels have just this colour, on the canvas under the stops or on the one over them. */
  pixelsIn(canvas: 'under' | 'over', color: string) {
    const canvases = this.frame.locator('> canvas')
    return (canvas === 'under' ? canvases.first() : canvases.last()).evaluate(
      (drawn: HTMLCanvasElement, wanted) => {
        // A copy, since reading a canvas again and again changes how the browser draws it.
        const copy = new OffscreenCanvas(drawn.width, drawn.height).getContext('2d')
        copy.drawImage(drawn, 0, 0)
        const { data } = copy.getImageData(0, 0, drawn.width, drawn.height)
        let count = 0
        for (let at = 0; at < data.length; at += 4) {
          if (data[at + 3] > 0 && `rgb(${data[at]}, ${data[at + 1]}, ${data[at + 2]})` === wanted) count++
        }
        return count
      },
      color,
    )
  }
}
