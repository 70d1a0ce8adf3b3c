import proj4 from 'proj4'
import systems from 'proj4-list'
import { InputError } from '../../core/errors'
import type { LonLat } from '../../shared/answer'
import { excerpt } from '../problems'

export interface Projection {
  /** As the file calls it. */
  name: string
  /** To WGS 84. Gives NaN for a position that the projection does not have. */
  toDegrees(position: number[]): LonLat
  /** Its datum is an old one, and no shift from it to WGS 84 is known. */
  lacksShift: boolean
}

/**
 * A .prj names its datum but gives no shift, and without one a zone lies up to some hundred metres off. These are
 * the EPSG codes of the datums in wide use whose Esri names proj4 does not know, and of Belgium's, which it
 * shifts the wrong way.
 */
const DATUM_CODES: Record<string, number> = {
  australian_1966: 4202,
  australian_1984: 4203,
  bogota: 4218,
  campo_inchauspe: 4221,
  ch1903: 4149,
  'ch1903+': 4150,
  corrego_alegre: 4225,
  datum_73: 4274,
  deutsches_hauptdreiecksnetz: 4314,
  european_1950: 4230,
  ggrs_1987: 4121,
  hong_kong_1980: 4611,
  hungarian_1972: 4237,
  isr93: 4141,
  luxembourg_1930: 4181,
  luzon_1911: 4253,
  monte_mario: 4265,
  new_zealand_1949: 4272,
  ntf: 4275,
  philippine_reference_system_1992: 4683,
  provisional_s_american_1956: 4248,
  pulkovo_1942: 4284,
  rnb72: 4313,
  rt_1990: 4124,
  south_american_1969: 4618,
  tm65: 4299,
  tm75: 4300,
  tokyo: 4301,
  vietnam_2000: 4756,
}
/** NAD27 is shifted exactly only by a grid. This is its mean over the contiguous United States. */
const NAD27 = { name: /^(nad27|north_american(_datum)?_1927)$/i, shift: '+towgs84=-8,160,176' }
/** The `datum_type` of proj4 for a datum that it leaves where it is. */
const NO_SHIFT = 5
/** In metres: that of WGS 84 and GRS 80, whose datums nearly all lie within two metres of one another. */
const MODERN_AXIS = 6_378_137

function definitionOf(code: number): string | undefined {
  // The zones of GDA2020 are newer than the list.
  if (code >= 7846 && code <= 7859) return `+proj=utm +zone=${code - 7800} +south +ellps=GRS80`
  return systems[`EPSG:${code === 102100 || code === 900913 ? 3857 : code}`]?.[1] || undefined
}

/** From an EPSG code where that is known, else from WKT or a PROJ string. Throws where neither will do. */
export function projectionOf(
  label: string,
  declared: { name?: string; code?: number; text?: string },
): Projection {
  const { code, text = '' } = declared
  const name = excerpt(declared.name ?? /"([^"]+)"/.exec(text)?.[1] ?? text, 80)
  const source = parsed((code === undefined ? undefined : definitionOf(code)) ?? text.trim())
  if (!source) {
    throw new InputError(
      `${label} is in the coordinate system "${name}", which is unknown or cannot be converted. Export it in WGS 84 (EPSG:4326).`,
    )
  }
  const { datum, datumCode = '' } = source as typeof source & { datumCode?: string }
  const shift = shiftOf(datumCode)
  if (datumCode === 'rnb72') datum.datum_type = NO_SHIFT
  const isUnshifted = datum.datum_type === NO_SHIFT
  const steps = [proj4(source, proj4.WGS84)]
  if (isUnshifted && shift) steps.push(proj4(`+proj=longlat +a=${datum.a} +b=${datum.b} ${shift}`, 'WGS84'))
  return {
    name,
    lacksShift: isUnshifted && !shift && Math.abs(datum.a - MODERN_AXIS) > 1,
    toDegrees([x, y]) {
      try {
        const [lon, lat] = steps.reduce((position, step) => step.forward(position), [x, y])
        // A tenth of a millimetre, so that exports are not filled with the noise of the arithmetic.
        return [Math.round(lon * 1e9) / 1e9, Math.round(lat * 1e9) / 1e9]
      } catch {
        return [NaN, NaN]
      }
    },
  }
}

function parsed(definition: string): InstanceType<typeof proj4.Proj> | null {
  try {
    return new proj4.Proj(definition)
  } catch {
    return null
  }
}

function shiftOf(datum: string): string | undefined {
  if (NAD27.name.test(datum)) return NAD27.shift
  const definition = definitionOf(DATUM_CODES[datum.toLowerCase()])
  return /\+(towgs84|datum)=\S+/.exec(definition ?? '')?.[0]
}
