import type { Task } from '../core/task'
import type { Analysis } from '../shared/analysis'
import type { LonLat, RouteBadge, Shortfall } from '../shared/answer'
import type { geometryOf } from '../shared/polygons'
import type { Settings } from '../shared/question'
import type { Workspace } from '../engine/workspace'
import type { Cell, Column, Properties } from './cells'
import type { Markup } from '../shared/markup'

/** Lists are functions that give their rows one by one, so a format works out only what it holds, in flat memory. */
type Rows<Row> = (task: Task) => Iterable<Row>

export interface Drawing {
  width: number
  height: number
  body: Markup
}

export interface Figure {
  name: 'chart' | 'map'
  caption: string
  /** A picture file shows it only for want of another. */
  isMinor?: boolean
  draw(): Drawing
}

/** Text, text with a note beneath it, or routes in the order in which they are ridden. */
export type Words = string | { text: string; note: string } | RouteBadge[]

/** For people: its figures are already in words. */
export interface Listing {
  /** A `figure` is set to the right. It and a `brief` cell stay on one line. An `aside` is in smaller type. */
  columns: { title: string; kind?: 'figure' | 'brief' | 'aside' }[]
  rows: Rows<{ cells: Words[]; marked?: boolean }>
}

/** A piece of a page. */
export interface Part {
  /** The heading of this part and of those after it that have none. */
  heading?: string
  subheading?: string
  /** A word or two beside the subheading. */
  badge?: string
  text?: string
  /** A line over the listing. */
  label?: string
  figure?: Figure
  listing?: Listing
  /** Statements, each with a few words in bold before it. A workbook's summary has them too. */
  points?: { lead?: string; text: string }[]
  footnote?: string
  /** A part that stays on a sheet with this one. */
  next?: Part
  /** It is set closely, as part of a first page. */
  isSummary?: boolean
  startsPage?: boolean
  /** It is short, and goes on one sheet of paper. */
  whole?: boolean
}

/** For programs. Its values keep their types. */
export interface Table {
  name: string
  columns: Column[]
  rows: Rows<Cell[]>
}

export type Geometry =
  | { type: 'Point'; coordinates: LonLat }
  | { type: 'LineString'; coordinates: LonLat[] }
  | ReturnType<typeof geometryOf>

export interface Feature {
  geometry: Geometry | null
  properties: Properties
}

/** One result of a report: the settings that were asked for, and what the result says of itself. */
export interface Side {
  name: string
  asked: Settings
  applied: Analysis
}

export type Fact = [label: string, value: string]

/** What a subject brings to a report. */
export interface Content {
  /** "Reach" */
  kind: string
  title: string
  subtitle: string
  /** Two or three sentences. */
  findings: string[]
  headlines: { label: string; value: string; note?: string }[]
  parts: Part[]
  tables: Table[]
  /** The one of `tables` that a CSV file holds. */
  mainTable: Table
  features: Rows<Feature>
  /** The members of a JSON object, without its braces. */
  json: Rows<string>
  sides: Side[]
  /** What was asked besides the settings. */
  asked: Fact[]
  warnings: string[]
  /** Those of the warnings that stand above the figures. */
  shortfalls: Shortfall[]
}

export interface Basis {
  groups: { heading: string; facts: Fact[] }[]
  command: string
  /** One line, for under a figure that stands alone. */
  credit: string
  /** The same facts, for programs. */
  record: object
}

export interface Report extends Content {
  notes: string
  projectName: string
  locale?: string
  basis: Basis
}

/** What every subject is built with. */
export interface Context {
  workspace: Workspace
  /** Infinite for no limit. */
  limit: number
  locale?: string
  task: Task
}
