export const FORMATS = ['pdf', 'html', 'xlsx', 'csv', 'json', 'geojson', 'svg', 'png'] as const
export const PAPERS = ['A4', 'Letter'] as const

export type Format = (typeof FORMATS)[number]
export type Paper = (typeof PAPERS)[number]

/** A PDF is laid out whole in memory, so none of its lists is longer than this. */
export const LONGEST_PRINTED_LIST = 1000

const LETTER_REGIONS = 'US CA MX CL CO CR DO GT NI PA PH PR SV VE'.split(' ')

/** The paper of a locale's region. The system's locale, where it is left out. */
export function usualPaper(locale: string = new Intl.NumberFormat().resolvedOptions().locale): Paper {
  return LETTER_REGIONS.includes(new Intl.Locale(locale).maximize().region ?? '') ? 'Letter' : 'A4'
}

/** Those in which a comparison or an impact names the findings that a scenario adds. */
export const FORMATS_WITH_FINDINGS: Format[] = ['pdf', 'html', 'xlsx', 'json']
