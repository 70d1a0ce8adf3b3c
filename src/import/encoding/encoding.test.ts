import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { UNWATCHED } from '../../core/task'
import { encodingNamed } from '../../shared/encodings'
import { readPairs, readPlaces, readSources, rereadSource } from '..'
import { textChunks } from '../bytes/text'
import { folderOf, lines, TINY } from '../testing/feeds'
import { pathOf } from '../testing/sources'
import { chunkedFile } from '../testing/tables'

const placesIn = (names: string[], mark = ',') =>
  lines(
    ...[['id', 'name', 'lat', 'lon'], ...names.map((name, id) => [id, name, 1, 2])].map((row) =>
      row.join(mark),
    ),
  )

async function read(bytes: Uint8Array, chosen?) {
  const { table, encoding, problems } = await rereadSource(
    'p.csv',
    bytes,
    UNWATCHED,
    undefined,
    undefined,
    chosen,
  )
  return { names: table.places.map(({ name }) => name), encoding, problems }
}

test.each([
  ['Windows-1252', 'Praça da Sé;São João;Estação'],
  ['Windows-1252', 'Große Straße;Mühle;Österfeld'],
  ['Windows-1252', 'Château d’Eau;Hôtel de Ville;Église'],
  ['Windows-1252', 'Nørreport;Århus;Næstved'],
  ['Windows-1252', 'Café'],
  ['Windows-1252', 'Café;Müller;Peña;Søby;St John’s'],
  ['Windows-1250', 'Łódź Główna;Świętokrzyska;Plac Wolności'],
  ['Windows-1250', 'Náměstí Míru;Hlavní nádraží;Příčná'],
  ['Windows-1250', 'Petőfi híd;Fő tér;Műegyetem'],
  ['Windows-1251', 'Вокзал;Площадь Ленина;Рынок'],
  ['Windows-1251', 'ВОКЗАЛ;УЛИЦА МИРА;ШКОЛА'],
  ['Windows-1253', 'Σύνταγμα;Ομόνοια;Πειραιάς'],
  ['Windows-1254', 'Kadıköy;Beşiktaş;Boğaziçi'],
  ['Windows-1255', 'תחנה מרכזית;רחוב הרצל;בית חולים'],
  ['Windows-1256', 'محطة رمسيس;ميدان التحرير;الجامعة'],
  ['Windows-1257', 'Centrālā stacija;Brīvības iela;Ķengarags'],
  ['Windows-1258', 'Bê\u0301n Tha\u0300nh;Chơ\u0323 Lơ\u0301n;Đa\u0323i ho\u0323c'],
  ['Windows-874', 'สถานีกลาง;สยาม;หมอชิต'],
  ['Shift-JIS', '中央駅前;表参道;ポートタウン'],
  ['EUC-JP', '中央駅前;市役所;さくら公園'],
  ['GBK', '人民广场;火车站;中山路'],
  ['Big5', '台北車站;市政府;成功路'],
  ['EUC-KR', '서울역;시청;강남구청'],
  ['KOI8-U', 'Вокзал;Площадь Ленина;Рынок'],
  ['ISO-8859-2', 'Świętokrzyska;Plac Wolności;Dąbie'],
  ['CP850', 'Große Straße;Mühle;Österfeld'],
  ['Macintosh', 'Château;Hôtel de Ville;Musée;Lycée'],
])('%s is told from %s', async (page, text) => {
  const { names, encoding, problems } = await read(iconv.encode(placesIn(text.split(';')), page))
  expect([encoding.name, names]).toEqual([page, text.normalize().split(';')])
  expect(problems).toMatchObject([{ action: expect.stringContaining(page) }])
})

test('a second byte that looks like a bar or a backslash ends no cell and escapes nothing', async () => {
  const names = ['ポート', '駅前の表']
  expect((await read(iconv.encode(placesIn(names, '|'), 'Shift-JIS'))).names).toEqual(names)
  const features = names.map((name) => ({
    type: 'Feature',
    properties: { name },
    geometry: { type: 'Point', coordinates: [1, 2] },
  }))
  const json = JSON.stringify({ type: 'FeatureCollection', features })
  expect((await read(iconv.encode(json, 'Shift-JIS'))).names).toEqual(names)
})

test.each([1, 2, 5])('characters are whole in chunks of %i bytes', async (size) => {
  const text = placesIn(['中央駅前', 'ﾊﾞｽ'])
  const file = chunkedFile(iconv.encode(text, 'Shift-JIS'), size)
  const chunks: Uint8Array[] = []
  for await (const chunk of textChunks({ ...file, codePage: { name: 'Shift-JIS', keepsUtf8: false } }))
    chunks.push(chunk)
  expect(Buffer.concat(chunks).toString()).toBe(text)
})

test('a stray byte in UTF-8 spoils nothing around it', async () => {
  const names = ['Noë Vörä-Baçgân', 'Mühle', 'Café']
  const bytes = Buffer.from(
    Buffer.from(placesIn(names)).toString('latin1').replace('\xc3\xab', '\xeb'),
    'latin1',
  )
  expect(await read(bytes)).toMatchObject({ names, problems: [{ count: 1 }] })
})

test('a choice overrides the guess, and leaves UTF-8 alone', async () => {
  const bytes = iconv.encode(placesIn(['Plzeň']), 'Windows-1250')
  expect((await read(bytes)).names).toEqual(['Plzeò'])
  expect((await read(bytes, 'Windows-1250')).encoding).toEqual({
    name: 'Windows-1250',
    chosen: true,
    samples: ['Plzeň'],
  })
  for (const page of ['Windows-1250', 'GBK'])
    expect(await read(Buffer.from(placesIn(['火车站'])), page)).toEqual({ names: ['火车站'], problems: [] })
})

async function feedWith(
  page: string,
  zone: string,
  language: string,
  stop: string,
  route: string,
  routePage = page,
) {
  const [source] = await readSources(
    folderOf({
      ...TINY,
      'agency.txt': lines('agency_name,agency_timezone,agency_lang', `Town,${zone},${language}`),
      'stops.txt': iconv.encode(
        `${TINY['stops.txt'].replace('Praça', 'Square').trimEnd()}\nNEW,${stop}\n`,
        page,
      ),
      'routes.txt': iconv.encode(lines('route_id,route_short_name,route_type', `R,${route},3`), routePage),
    }),
    UNWATCHED,
  )
  return [source.encoding.name, source.feed.stops.at(-1).name, source.feed.routes[0].shortName]
}

test.each([
  ['Windows-1250', 'Europe/Prague', '', 'Plzeň', '1'],
  ['Windows-1250', 'UTC', 'cs-CZ', 'Plzeň', '1'],
  ['Windows-1251', 'Europe/Berlin', 'en', 'Вокзал', '1'],
  // These bytes of the route's name are valid UTF-8 too.
  ['GBK', 'Asia/Shanghai', 'zh', '火车站', '1路'],
  ['Shift-JIS', 'Asia/Tokyo', 'ja', '中央駅前', '山手線', 'utf8'],
])('a feed in %s, in %s with language "%s"', async (page, zone, language, stop, route, routePage?) => {
  expect(await feedWith(page, zone, language, stop, route, routePage)).toEqual([page, stop, route])
})

test('places and pairs that are read directly name their page', async () => {
  const problems = [
    { action: expect.stringContaining('Windows-1251'), examples: [{ line: 2, detail: 'Вокзал' }] },
  ]
  const path = (text: string) => pathOf(iconv.encode(text, 'Windows-1251'))
  expect(await readPlaces(path(placesIn(['Вокзал'])), UNWATCHED)).toMatchObject({ problems })
  expect(await readPairs(path(lines('from,to', 'Вокзал,B')), UNWATCHED)).toMatchObject({
    pairs: [{ from: 'Вокзал' }],
    problems,
  })
})

test('encodings go by their usual names', () => {
  expect(['cp1251', 'shift_jis', 'CP932', 'latin1', 'gb2312', 'utf8', 'klingon'].map(encodingNamed)).toEqual([
    'Windows-1251',
    'Shift-JIS',
    'Shift-JIS',
    'Windows-1252',
    'GBK',
    'UTF-8',
    undefined,
  ])
})
