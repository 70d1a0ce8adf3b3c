import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import wasm from '../../../node_modules/@resvg/resvg-wasm/index_bg.wasm?asset'
import { fontsFor } from './fonts'

/** About 300 dots an inch, at the size that a figure has on a page. */
const ZOOM = 3
/** The signature and the IHDR chunk, which must come first. */
const HEADER_BYTES = 33
const FAMILY = 'DejaVu Sans'

let ready: Promise<void> | undefined

/** An iTXt chunk: uncompressed, and in no stated language. */
function textChunk(keyword: string, text: string): Buffer {
  const body = Buffer.from(`iTXt${keyword}\0\0\0\0\0${text}`)
  const chunk = Buffer.alloc(body.length + 8)
  chunk.writeUInt32BE(body.length - 4)
  body.copy(chunk, 4)
  // Node 18 gives a CRC-32 only as the trailer of a gzip stream.
  chunk.writeUInt32BE(gzipSync(body).subarray(-8).readUInt32LE(), body.length + 4)
  return chunk
}

export async function pngOf(
  svg: string,
  description: string,
): Promise<{ parts: Uint8Array[]; warnings: string[] }> {
  await (ready ??= initWasm(readFileSync(wasm)))
  const { fonts, lacking } = fontsFor(svg)
  const renderer = new Resvg(svg, {
    fitTo: { mode: 'zoom', value: ZOOM },
    font: { fontBuffers: fonts, defaultFontFamily: FAMILY, sansSerifFamily: FAMILY },
  })
  const image = renderer.render()
  const bytes = image.asPng()
  image.free()
  renderer.free()
  return {
    parts: [
      bytes.subarray(0, HEADER_BYTES),
      textChunk('Description', description),
      bytes.subarray(HEADER_BYTES),
    ],
    warnings: lacking
      ? ['This machine has no font for some letters of the picture. An SVG keeps them as text.']
      : [],
  }
}
