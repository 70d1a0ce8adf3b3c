import type { FeatureKind, LineKind, SurfaceKind } from '../../shared/baseMap'
import type { Theme } from '../ramps'

/** All lie near their theme's land, so that any route stands out. A street too narrow for two colours has its rim's. */
const COLORS = {
  light: {
    water: '#cbdfeb',
    waterway: '#b7d3e4',
    park: '#e0ecd9',
    wood: '#e4ebde',
    rail: '#c2c3c6',
    path: '#e0e1dc',
    street: '#ffffff',
    streetRim: '#dfe1dd',
    road: '#ffffff',
    roadRim: '#d2d4d0',
    motorway: '#f9f4e6',
    motorwayRim: '#d6cfba',
    waterName: '#47708c',
    parkName: '#52724c',
    streetName: '#666e72',
    settlementName: '#5d6870',
  },
  dark: {
    water: '#10283a',
    waterway: '#173850',
    park: '#12211b',
    wood: '#111d19',
    rail: '#38414a',
    path: '#1b232a',
    street: '#1e262e',
    streetRim: '#1e262e',
    road: '#29333c',
    roadRim: '#29333c',
    motorway: '#353a3d',
    motorwayRim: '#353a3d',
    waterName: '#6c9cbd',
    parkName: '#739a7c',
    streetName: '#86939f',
    settlementName: '#96a3af',
  },
}

type Color = keyof (typeof COLORS)[Theme]

export const colorOf = (color: Color, theme: Theme): string => COLORS[theme][color]

/** Zooms are those of tile servers. `from` is the first at which a kind is drawn. */
export const SURFACES: { kind: SurfaceKind; from: number }[] = [
  { kind: 'wood', from: 9 },
  { kind: 'park', from: 10 },
  { kind: 'water', from: 0 },
]

export interface LineStyle {
  kind: LineKind
  from: number
  /** In pixels, at zoom 15. */
  width: number
  /** The most that it grows to. */
  widest: number
  color: Color
  rim?: Color
  dashes?: number[]
}

/** From the bottom up. */
export const LINES: LineStyle[] = [
  { kind: 'stream', from: 13, width: 1.1, widest: 3, color: 'waterway' },
  { kind: 'river', from: 8, width: 3.5, widest: 9, color: 'water' },
  { kind: 'shore', from: 0, width: 5, widest: 3, color: 'waterway' },
  { kind: 'path', from: 14.5, width: 1, widest: 1.6, color: 'path' },
  { kind: 'service', from: 14, width: 1.2, widest: 6, color: 'street', rim: 'streetRim' },
  { kind: 'residential', from: 11.75, width: 3, widest: 15, color: 'street', rim: 'streetRim' },
  { kind: 'tertiary', from: 10.5, width: 4.2, widest: 18, color: 'road', rim: 'roadRim' },
  { kind: 'secondary', from: 9, width: 5, widest: 20, color: 'road', rim: 'roadRim' },
  { kind: 'primary', from: 7, width: 5.8, widest: 22, color: 'road', rim: 'roadRim' },
  { kind: 'motorway', from: 5, width: 6.2, widest: 24, color: 'motorway', rim: 'motorwayRim' },
  { kind: 'tram', from: 14, width: 0.8, widest: 1.2, color: 'rail' },
  { kind: 'rail', from: 10, width: 3, widest: 1.4, color: 'rail', dashes: [7, 2.5] },
]

/** Lines grow more slowly than the ground does. */
export function widthAt({ width, widest }: Pick<LineStyle, 'width' | 'widest'>, zoom: number): number {
  return Math.max(0.6, Math.min(widest, width * 2 ** ((zoom - 15) * 0.62)))
}

/** Streets that are coloured by a value. */
export const TINTED = { width: 4.6, widest: 12 }

export interface NameStyle {
  from: number
  to?: number
  size: number
  color: Color
  bold?: boolean
  italic?: boolean
  capitals?: boolean
}

const WATER_NAME = { size: 11, color: 'waterName', italic: true } as const
const STREET_NAME = { size: 10, color: 'streetName' } as const

/** In the order in which they get room. */
export const NAMES: Partial<Record<FeatureKind, NameStyle>> = {
  city: { from: 6, to: 13, size: 14, color: 'settlementName', bold: true },
  town: { from: 9, to: 15, size: 12, color: 'settlementName', bold: true },
  water: { from: 8, ...WATER_NAME },
  district: { from: 11, to: 16, size: 10, color: 'settlementName', bold: true, capitals: true },
  village: { from: 12, to: 16.5, size: 11, color: 'settlementName' },
  river: { from: 12, ...WATER_NAME },
  shore: { from: 10, ...WATER_NAME },
  neighbourhood: { from: 13.5, to: 17, size: 9.5, color: 'settlementName', capitals: true },
  park: { from: 13, size: 10.5, color: 'parkName', italic: true },
  wood: { from: 12, size: 10.5, color: 'parkName', italic: true },
  motorway: { from: 12.5, ...STREET_NAME },
  primary: { from: 13, ...STREET_NAME },
  secondary: { from: 13.5, ...STREET_NAME },
  tertiary: { from: 14.25, ...STREET_NAME },
  residential: { from: 15, ...STREET_NAME },
  stream: { from: 15, ...WATER_NAME, size: 10 },
  service: { from: 17, ...STREET_NAME },
  path: { from: 17, ...STREET_NAME },
}
