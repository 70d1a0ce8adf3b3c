import type { Encoding } from '../../shared/encodings'

/** Where a family of code pages is used. */
interface Region {
  /** The likeliest first. */
  pages: Encoding[]
  /** As ISO 639 codes. */
  languages: string
  /** The last parts of the names of time zones. */
  zones: string
}

/** Writing with one byte for each letter. */
export interface Alphabetic extends Region {
  script: 'latin' | 'other'
  /** The small letters past ASCII. For Latin, one string for each language; otherwise only the frequent ones. */
  alphabets: string[]
}

/** Writing with two bytes for most characters. */
export interface Ideographic extends Region {
  script: 'wide'
  /** Characters that abound in the names of places. */
  frequent: RegExp
}

export type Writing = Alphabetic | Ideographic

/** Of two that fit equally well, the earlier is taken. */
export const WRITINGS: Writing[] = [
  {
    script: 'latin',
    pages: ['Windows-1252', 'Macintosh', 'CP850', 'ISO-8859-15'],
    languages: 'fr de es pt it nl ca da sv no nb nn fi is gl eu',
    zones: `Paris Berlin Madrid Lisbon Rome Amsterdam Brussels Vienna Zurich Copenhagen Stockholm Oslo Helsinki London
      Dublin Reykjavik Sao_Paulo Mexico_City Bogota Santiago Buenos_Aires Lima Toronto Montreal New_York Chicago
      Denver Los_Angeles`,
    alphabets: 'àâçéèêëîïôùûœ äöüßé áéíóúñü áàâãçéêíóôõú àèéìòù àçèéíïòóú åæøé åäöé áðéíóúýþæö'.split(' '),
  },
  {
    script: 'latin',
    pages: ['Windows-1250', 'ISO-8859-2', 'CP852'],
    languages: 'pl cs sk hu ro hr sl bs sq sr',
    zones:
      'Warsaw Prague Bratislava Budapest Bucharest Chisinau Zagreb Ljubljana Sarajevo Belgrade Podgorica Tirane',
    alphabets: 'ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľňóôšťúýž áéíóöőúüű ăâîşţ čćđšž'.split(' '),
  },
  {
    script: 'latin',
    pages: ['Windows-1254'],
    languages: 'tr az',
    zones: 'Istanbul Baku',
    alphabets: ['çğıİöşüâ'],
  },
  {
    script: 'latin',
    pages: ['Windows-1257'],
    languages: 'lt lv et',
    zones: 'Vilnius Riga Tallinn',
    alphabets: 'ąčęėįšųūž āčēģīķļņšūž äöõüšž'.split(' '),
  },
  {
    script: 'latin',
    pages: ['Windows-1258'],
    languages: 'vi',
    zones: 'Ho_Chi_Minh Saigon',
    alphabets: ['àáảãạăằắẳẵặâầấẩẫậđèéẻẽẹêềếểễệìíỉĩịòóỏõọôồốổỗộơờớởỡợùúủũụưừứửữựỳýỷỹỵ'],
  },
  {
    script: 'other',
    pages: ['Windows-1251', 'KOI8-U', 'CP866', 'ISO-8859-5'],
    languages: 'ru uk be bg mk sr kk ky mn',
    zones: `Moscow Kyiv Kiev Minsk Sofia Skopje Belgrade Kaliningrad Samara Volgograd Yekaterinburg Omsk Novosibirsk
      Krasnoyarsk Irkutsk Vladivostok Almaty Bishkek Ulaanbaatar`,
    alphabets: ['оеаинтсрвлкмдпуяіыгзць'],
  },
  {
    script: 'other',
    pages: ['Windows-1253', 'ISO-8859-7'],
    languages: 'el',
    zones: 'Athens Nicosia',
    alphabets: ['αοιετσςνηυρπκμλγάέίόήύ'],
  },
  {
    script: 'other',
    pages: ['Windows-1255'],
    languages: 'he iw yi',
    zones: 'Jerusalem Tel_Aviv',
    alphabets: ['יוהלארתבמשנעםןכחדק'],
  },
  {
    script: 'other',
    pages: ['Windows-1256'],
    languages: 'ar fa ur',
    zones:
      'Cairo Riyadh Dubai Qatar Kuwait Baghdad Amman Beirut Damascus Tehran Karachi Tunis Algiers Casablanca',
    alphabets: ['اليمونرتبةعدسفهكقحجشط'],
  },
  {
    script: 'other',
    pages: ['Windows-874'],
    languages: 'th',
    zones: 'Bangkok',
    alphabets: ['านรอกเงมยลวดทสตะปบคหแพชถัีิุู่้์'],
  },
  {
    script: 'wide',
    pages: ['EUC-KR'],
    languages: 'ko',
    zones: 'Seoul',
    frequent: /[역동리교시장원구청앞입대학사산서남중정로가마을아파트울부천강]/,
  },
  {
    script: 'wide',
    pages: ['Shift-JIS', 'EUC-JP'],
    languages: 'ja jp',
    zones: 'Tokyo Japan',
    frequent: /[ぁ-ヶー駅前町丁目線橋田川山中央東西南北口大学校病院公園市役所本新京]/,
  },
  {
    script: 'wide',
    pages: ['GBK'],
    languages: 'zh cn',
    zones: 'Shanghai Chongqing Urumqi Singapore',
    frequent: /[站路街村门桥东西南北中大学院园场口区市心公广家山新线号车火京人民]/,
  },
  {
    script: 'wide',
    pages: ['Big5'],
    languages: 'zh tw',
    zones: 'Taipei Hong_Kong Macau',
    frequent: /[站路街村門橋東西南北中大學院園場口區市心公廣家山新線號車火台臺國]/,
  },
]

/** For the pages of two bytes: the codes of the characters in everyday use, which each page keeps together. */
export const EVERYDAY: Partial<Record<Encoding, (lead: number, trail: number) => boolean>> = {
  'Shift-JIS': (lead) => lead <= 0x83 || (lead >= 0x88 && lead <= 0x98),
  'EUC-JP': (lead) => (lead >= 0xa1 && lead <= 0xa5) || (lead >= 0xb0 && lead <= 0xcf),
  GBK: (lead, trail) => trail >= 0xa1 && (lead === 0xa1 || lead === 0xa3 || (lead >= 0xb0 && lead <= 0xd7)),
  Big5: (lead) => lead >= 0xa1 && lead <= 0xc5,
  'EUC-KR': (lead, trail) => trail >= 0xa1 && (lead === 0xa1 || (lead >= 0xb0 && lead <= 0xc8)),
}
