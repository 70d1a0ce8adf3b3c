import { Atlas, tintedCoats, type Tints } from '../../../charts/baseMap/atlas'
import type { Name } from '../../../charts/baseMap/names'
import { type Coat, Shapes, type Sheet } from '../../../charts/baseMap/shapes'
import type { Theme } from '../../../charts/ramps'
import type { MapFeature, Steps } from '../../../shared/baseMap'

// A thread of the window, which paints tiles of a base map or of coloured streets.

export type Subject = { features: MapFeature[] } | { stretches: Steps[][] }
export type Look = { theme: Theme } | Tints
/** It is given its subject, then a look, and then asked for tiles. `density` is device pixels for a pixel. */
export type Order = Subject | { look: Look } | { sheet: Sheet; density: number }

export interface Painted {
  /** Null where there is nothing to draw. */
  image: ImageBitmap | null
  names: Name[]
}

/** Software fills a path of many crossing lines far more slowly than several small ones. */
const SHAPES_IN_STROKE = 32

let subject: Atlas | Shapes
let look: Look

function coatsOn(sheet: Sheet): Coat[] {
  if (subject instanceof Atlas) return 'theme' in look ? subject.coats(sheet, look.theme) : []
  return 'colors' in look ? tintedCoats(subject, look, sheet) : []
}

function imageOf(coats: Coat[], { width, height }: Sheet, density: number): ImageBitmap | null {
  const canvas = new OffscreenCanvas(Math.round(width * density), Math.round(height * density))
  const context = coats.length > 0 && canvas.getContext('2d')
  if (!context) return null
  context.scale(density, density)
  context.lineJoin = 'round'
  for (const { shapes, color, width, dashes } of coats) {
    context.fillStyle = context.strokeStyle = color
    // The rim of a surface closes the hairline that smoothing leaves between two.
    context.lineWidth = width ?? 0.7
    context.lineCap = dashes ? 'butt' : 'round'
    context.setLineDash(dashes ?? [])
    const step = width === null ? 1 : SHAPES_IN_STROKE
    for (let at = 0; at < shapes.length; at += step) {
      context.beginPath()
      for (const line of shapes.slice(at, at + step).flat()) {
        context.moveTo(line[0].x, line[0].y)
        for (let point = 1; point < line.length; point++) context.lineTo(line[point].x, line[point].y)
      }
      if (width === null) context.fill('evenodd')
      context.stroke()
    }
  }
  return canvas.transferToImageBitmap()
}

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  if ('features' in order) subject = new Atlas(order.features)
  else if ('stretches' in order) subject = new Shapes(order.stretches)
  else if ('look' in order) look = order.look
  else {
    const image = imageOf(coatsOn(order.sheet), order.sheet, order.density)
    const painted: Painted = { image, names: subject instanceof Atlas ? subject.names(order.sheet) : [] }
    postMessage(painted, { transfer: image ? [image] : [] })
  }
})
