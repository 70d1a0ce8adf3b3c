import { PbfWriter } from 'pbf'
import { unpack } from '../../core/packing'
import type { Anchor } from '../../core/streets/coverage'
import type { Streets } from '../../core/streets/model'
import { UNWATCHED } from '../../core/task'
import { fileInMemory } from '../bytes/file'
import { readStreets } from '../osm'
import { blocksOf } from '../osm/pbf-blocks'
import { pathOf } from './sources'

/** Tags are given as `key=value`, with commas between them. */
const tagsOf = (tags: string) =>
  tags
    .split(', ')
    .filter(Boolean)
    .map((tag) => `<tag k="${tag.split('=')[0]}" v="${tag.split('=')[1]}"/>`)
    .join('')

export const node = (id: number, lat: number, lon: number, tags = '') =>
  `<node id="${id}" lat="${lat}" lon="${lon}">${tagsOf(tags)}</node>`

export const way = (id: number, nodes: number[], tags = '') =>
  `<way id="${id}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join('')}${tagsOf(tags)}</way>`

export const multipolygon = (id: number, members: Record<number, string>, tags: string) =>
  `<relation id="${id}">${Object.entries(members)
    .map(([ref, role]) => `<member type="way" ref="${ref}" role="${role}"/>`)
    .join('')}${tagsOf(`type=multipolygon, ${tags}`)}</relation>`

export const xmlOf = (objects: string[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${objects.join('\n')}\n</osm>\n`

export const stopAt = (lat: number, lon: number): Anchor => ({
  kind: 'stop',
  id: `${lat} ${lon}`,
  name: '',
  position: { lat, lon },
})

export async function importStreets(content: string | Uint8Array, anchors: Anchor[] = [], name = 'town.osm') {
  const source = await readStreets(pathOf(content, name), anchors, UNWATCHED)
  return { ...source, streets: unpack<Streets>(source.compiled) }
}

/** The blocks of a PBF, each changed by `edit` and then stored in the field of another compression. 1 is none. */
export async function repacked(
  pbf: Uint8Array,
  field = 1,
  edit = (content: Uint8Array, _type: string) => content,
) {
  const blocks: Uint8Array[] = []
  for await (const { type, read } of blocksOf(fileInMemory('', pbf))) {
    const [header, blob] = [new PbfWriter(), new PbfWriter()]
    blob.writeBytesField(
      field,
      read((content) => edit(content, type)),
    )
    header.writeStringField(1, type)
    header.writeVarintField(3, blob.pos)
    blocks.push(Buffer.concat([Uint8Array.of(0, 0, 0, header.pos), header.finish(), blob.finish()]))
  }
  return blocks
}
