/** The encodings that a user can choose, with what each writes. UTF-16 shows by its bytes and needs no choice. */
export const ENCODINGS = {
  'Windows-1252': 'Western European',
  'Windows-1250': 'Central European',
  'Windows-1251': 'Cyrillic',
  'Windows-1253': 'Greek',
  'Windows-1254': 'Turkish',
  'Windows-1255': 'Hebrew',
  'Windows-1256': 'Arabic',
  'Windows-1257': 'Baltic',
  'Windows-1258': 'Vietnamese',
  'Windows-874': 'Thai',
  'Shift-JIS': 'Japanese',
  'EUC-JP': 'Japanese',
  GBK: 'Simplified Chinese',
  Big5: 'Traditional Chinese',
  'EUC-KR': 'Korean',
  'ISO-8859-2': 'Central European',
  'ISO-8859-5': 'Cyrillic',
  'ISO-8859-7': 'Greek',
  'ISO-8859-15': 'Western European',
  'KOI8-U': 'Cyrillic',
  CP866: 'Cyrillic, DOS',
  CP850: 'Western European, DOS',
  CP852: 'Central European, DOS',
  Macintosh: 'Western European, Mac',
  'UTF-8': 'Unicode',
} as const

export type Encoding = keyof typeof ENCODINGS

export const ENCODING_NAMES = Object.keys(ENCODINGS) as Encoding[]

/** How a source that is not in UTF-8 was read. */
export interface EncodingUsed {
  name: Encoding
  /** By the user. Otherwise it was detected, and is detected again when the source is read again. */
  chosen: boolean
  /** A few cells that depend on it. */
  samples: string[]
}

/** The `what` of the problem that names a file's encoding. */
export const NOT_UTF8_TEXT = 'Some text is not UTF-8.'

const ALIASES: Partial<Record<Encoding, string>> = {
  'Windows-1252': 'latin1 iso88591',
  'Windows-1254': 'latin5 iso88599',
  'Windows-1255': 'iso88598',
  'Windows-874': 'tis620 iso885911',
  'Shift-JIS': 'sjis 932 31j',
  GBK: 'gb2312 gb18030 936',
  Big5: '950 big5hkscs',
  'EUC-KR': '949 uhc ksc56011987',
  'ISO-8859-2': 'latin2',
  'ISO-8859-15': 'latin9',
  'KOI8-U': 'koi8r',
  Macintosh: 'macroman',
  'UTF-8': 'utf8sig utf16 utf16le utf16be ascii',
}

const keyOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/^(windows|win|cp|ms|ibm)/, '')

/** Takes the usual spellings, such as `cp1251`, `shift_jis` and `latin1`. */
export function encodingNamed(text: string): Encoding | undefined {
  const key = keyOf(text)
  return ENCODING_NAMES.find((name) => keyOf(name) === key || ALIASES[name]?.split(' ').includes(key))
}
