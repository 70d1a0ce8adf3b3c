import { Parser } from 'saxen'
import { InputError } from '../../core/errors'
import { UNITS_PER_DEGREE } from '../../core/streets/model'
import type { Task } from '../../core/task'
import type { InputFile } from '../bytes/file'
import { textChunks } from '../bytes/text'
import { excerpt } from '../problems'
import {
  cutOff,
  damaged,
  history,
  type Member,
  MEMBER_TYPES,
  type OsmFile,
  READING,
  type Visitor,
  type WayNodes,
} from './objects'

/** No real tag or comment comes near this, and the parser would hold all of one. */
const LONGEST_ELEMENT = 8e6

type Attributes = Record<string, string | undefined>

interface OpenObject {
  attributes: Attributes
  tags: string[]
  nodes: WayNodes
  members: Member[]
}

const numberOf = (text: string | undefined): number => (text ? Number(text) : NaN)
const unitsOf = (degrees: string | undefined): number => Math.round(numberOf(degrees) * UNITS_PER_DEGREE)

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** The parser's own decoder garbles characters past U+FFFF. */
function decode(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(amp|lt|gt|quot|apos));/gi, (whole, code?: string, name = '') =>
    code && Number(`0${code}`) <= 0x10ffff
      ? String.fromCodePoint(Number(`0${code}`))
      : (ENTITIES[name] ?? whole),
  )
}

/** OpenStreetMap's XML, as its website, Overpass, JOSM and osmium write it. */
export class XmlFile implements OsmFile {
  readonly label: string
  readonly source = ''

  constructor(private readonly file: InputFile) {
    this.label = file.label
  }

  async pass(visitor: Visitor, task: Task): Promise<void> {
    const { label, file } = this
    const parser = new Parser()
    let [depth, done, lastElement] = [0, 0, 0]
    let [isClosed, isRemark] = [false, false]
    let object: OpenObject | null = null

    parser.on('openTag', (name, attributesOf) => {
      lastElement = done
      if (++depth === 1 && (name !== 'osm' || isClosed)) throw damaged(label, 'it is not one map')
      isRemark = name === 'remark'
      if (depth === 2 && (name === 'node' || name === 'way' || name === 'relation') && visitor[name])
        object = { attributes: attributesOf(), tags: [], nodes: { ids: [], lats: [], lons: [] }, members: [] }
      else if (depth === 3 && object) this.addChild(object, name, attributesOf())
    })
    parser.on('closeTag', (name) => {
      if (--depth === 0) isClosed = true
      if (depth !== 1 || !object) return
      this.visit(name, object, visitor)
      object = null
    })
    parser.on('text', (text) => {
      if (isRemark && /error/i.test(text))
        throw new InputError(`${label} is incomplete. Its server said: ${excerpt(text.trim())}`)
    })
    const refuse = ({ message }: Error): never => {
      throw damaged(label, `its XML is faulty (${excerpt(message, 60)})`)
    }
    parser.on('error', refuse)
    parser.on('warn', refuse)

    const decoder = new TextDecoder()
    for await (const chunk of textChunks(file)) {
      task.progress(READING, Math.min(1, done / file.size))
      if (done - lastElement > LONGEST_ELEMENT) throw damaged(label, 'an element never ends')
      done += chunk.length
      parser.write(decoder.decode(chunk, { stream: true }))
    }
    if (!isClosed) throw cutOff(label)
    parser.end()
  }

  private addChild(object: OpenObject, name: string, child: Attributes): void {
    if (name === 'tag') object.tags.push(decode(child.k ?? ''), decode(child.v ?? ''))
    else if (name === 'nd') {
      object.nodes.ids.push(numberOf(child.ref))
      object.nodes.lats.push(unitsOf(child.lat))
      object.nodes.lons.push(unitsOf(child.lon))
    } else if (name === 'member') {
      const type = MEMBER_TYPES.find((each) => each === child.type)
      if (!type) throw damaged(this.label, 'a member of a relation has no type')
      object.members.push({ type, id: numberOf(child.ref), role: decode(child.role ?? '') })
    }
  }

  private visit(name: string, { attributes, tags, nodes, members }: OpenObject, visitor: Visitor): void {
    // JOSM keeps what its user has deleted in the file.
    if (attributes.action === 'delete') return
    if (attributes.visible === 'false') throw history(this.label, 'it holds deleted objects')
    const id = numberOf(attributes.id)
    if (name === 'node') visitor.node?.(id, unitsOf(attributes.lat), unitsOf(attributes.lon), () => tags)
    else if (name === 'way') visitor.way?.(id, nodes, () => tags)
    else visitor.relation?.(id, members, () => tags)
  }
}
