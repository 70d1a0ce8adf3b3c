import type { Area } from '../../core/streets/area'
import { type Bounds, UNITS_PER_DEGREE } from '../../core/streets/model'
import { subtask, type Task } from '../../core/task'
import { ABSENT, IdIndex } from './columns'
import { Extract } from './extract'
import { damaged, isOnGlobe, type Member, type OsmFile, type Tags, type WayNodes } from './objects'
import { isMultipolygon, surfaceKindOf } from './tags'

export interface Cut {
  extract: Extract
  /** Nothing of the file lay outside the area. */
  isWhole: boolean
  /** Of the whole file. */
  ways: number
  bounds: Bounds | null
}

/**
 * Keeps the nodes in the area, the ways through them, and the relations of either. Those ways are kept whole, and so
 * are the outlines of water and parks. Memory follows what is kept, since the file is read again for what one pass
 * cannot know. With no area, all is kept.
 */
export async function cutFile(file: OsmFile, area: Area | null, task: Task): Promise<Cut> {
  const extract = new Extract(file.label)
  const { nodes, ways, relations, lats, lons } = extract
  const box: Bounds = [Infinity, Infinity, -Infinity, -Infinity]
  let [waysSeen, relationsSeen] = [0, 0]
  let [isWhole, hasLateNodes, hasLateMembers] = [true, false, false]

  const isWanted = (lat: number, lon: number): boolean => {
    if (lon < box[0]) box[0] = lon
    if (lat < box[1]) box[1] = lat
    if (lon > box[2]) box[2] = lon
    if (lat > box[3]) box[3] = lat
    if (!area || area.holds(lat, lon)) return true
    return (isWhole = false)
  }
  const liesInArea = (id: number): boolean => {
    const row = nodes.rowOf(id)
    return row !== ABSENT && (!area || area.holds(lats.values[row], lons.values[row]))
  }
  const keepWay = (id: number, way: WayNodes, tags: Tags): void => {
    extract.addWay(id, way.ids, tags())
    way.lats.forEach(
      (lat, at) => isOnGlobe(lat, way.lons[at]) && extract.addNode(way.ids[at], lat, way.lons[at], []),
    )
  }
  const offerWay = (id: number, way: WayNodes, tags: Tags): void => {
    const located = way.lats.filter((lat, at) => isOnGlobe(lat, way.lons[at]) && isWanted(lat, way.lons[at]))
    if (area && located.length === 0 && !way.ids.some(liesInArea)) return
    keepWay(id, way, tags)
    hasLateMembers ||= relationsSeen > 0
  }
  const isKept = ({ type, id }: Member): boolean =>
    type === 'node' ? liesInArea(id) : type === 'way' && ways.rowOf(id) !== ABSENT
  const offerRelation = (id: number, members: Member[], tags: Tags): void => {
    relationsSeen++
    if (!area || members.some(isKept)) extract.addRelation(id, members, tags())
  }

  await file.pass(
    {
      node(id, lat, lon, tags) {
        if (!isOnGlobe(lat, lon)) throw damaged(file.label, `node ${id} has no position on the globe`)
        if (!isWanted(lat, lon)) return
        extract.addNode(id, lat, lon, tags())
        hasLateNodes ||= waysSeen > 0
        hasLateMembers ||= relationsSeen > 0
      },
      way(id, way, tags) {
        waysSeen++
        offerWay(id, way, tags)
      },
      relation: offerRelation,
    },
    subtask(task, 0, 0.6),
  )
  // In an unsorted file, an object can come before those that make it wanted.
  if (area && hasLateNodes) await file.pass({ way: offerWay }, subtask(task, 0.6, 0.68))
  if (area && hasLateMembers) await file.pass({ relation: offerRelation }, subtask(task, 0.68, 0.7))

  if (!isWhole) {
    const outlines = new Set<number>()
    extract.members.forEach((members, relation) => {
      const tags = relations.tagsOf(relation)
      if (!isMultipolygon(tags) || surfaceKindOf(tags) === null) return
      for (const { type, id } of members) if (type === 'way' && ways.rowOf(id) === ABSENT) outlines.add(id)
    })
    if (outlines.size > 0)
      await file.pass(
        { way: (id, ...way) => outlines.has(id) && keepWay(id, ...way) },
        subtask(task, 0.7, 0.8),
      )

    const beyond = new IdIndex()
    for (let way = 0; way < ways.size; way++) {
      if (way % 4096 === 0) task.checkpoint()
      for (const id of extract.nodeIdsOf(way))
        if (nodes.rowOf(id) === ABSENT && beyond.rowOf(id) === ABSENT) beyond.add(id)
    }
    const node = (id: number, lat: number, lon: number, tags: Tags): void => {
      if (beyond.rowOf(id) !== ABSENT) extract.addNode(id, lat, lon, tags())
    }
    if (beyond.size > 0) await file.pass({ node }, subtask(task, 0.8, 1))
  }
  const bounds = box[0] <= box[2] ? (box.map((units) => units / UNITS_PER_DEGREE) as Bounds) : null
  return { extract, isWhole, ways: waysSeen, bounds }
}
