import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'

/** Keys and values in turn. Most objects of a large file are passed over, so tags are decoded only on request. */
export type Tags = () => string[]

/** Bits, for the kinds of object that a pass wants. */
export const [NODES, WAYS, RELATIONS] = [1, 2, 4]

export const MEMBER_TYPES = ['node', 'way', 'relation'] as const

export interface Member {
  type: (typeof MEMBER_TYPES)[number]
  id: number
  role: string
}

/** A way's nodes, and their positions in a file that has locations on ways. One that is unknown is off the globe. */
export interface WayNodes {
  ids: number[]
  lats: number[]
  lons: number[]
}

/** Takes a file's objects in its order. Positions are in `UNITS_PER_DEGREE`. Arguments last only for the call. */
export interface Visitor {
  node?(id: number, lat: number, lon: number, tags: Tags): void
  way?(id: number, nodes: WayNodes, tags: Tags): void
  relation?(id: number, members: Member[], tags: Tags): void
}

/** An OpenStreetMap file, which is read from its start for each pass. */
export interface OsmFile {
  label: string
  /** What a PBF's header gives as its source, once a pass has been made. */
  source: string
  pass(visitor: Visitor, task: Task): Promise<void>
}

export const READING = 'Reading streets'

export function isOnGlobe(lat: number, lon: number): boolean {
  return Math.abs(lat) <= 90e7 && Math.abs(lon) <= 180e7
}

export function cutOff(label: string): InputError {
  return new InputError(`${label} is cut off, as by a download that did not finish. Download it again.`)
}

export function damaged(label: string, fault: string): InputError {
  return new InputError(`${label} is damaged: ${fault}. Download it again.`)
}

export function history(label: string, sign: string): InputError {
  return new InputError(
    `${label} is a history file: ${sign}. Import an extract of one date, or make one with "osmium time-filter".`,
  )
}
