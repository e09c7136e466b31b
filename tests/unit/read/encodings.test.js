import { expect, test } from 'vitest';
import { arcsIn, faultOf, reading } from './reading';

/** Node writes none of these pages, so each letter's bytes are found by decoding all that there are. */
function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = new Map();
  const learn = (bytes) =>
    bytesOf.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
  for (let lead = 0xfe; lead >= 0; lead--) {
    for (let trail = 0x40; lead > 0x80 && trail < 0xff && /gb|big|jis|euc/.test(encoding); trail++)
      learn([lead, trail]);
    learn([lead]);
  }
  learn([0xff]);
  return Uint8Array.from([...text].flatMap((letter) => bytesOf.get(letter)));
}

const chain = (names) =>
  `from,to,capacity\n${names
    .slice(1)
    .map((name, i) => `${names[i]},${name},5`)
    .join('\n')}`;

test.each([
  ['windows-1252', 'Köln Zürich Besançon Málaga'],
  ['windows-1252', 'Tromsø Århus Næstved Bærum'],
  ['windows-1252', 'Genève Sète Forlì Nîmes'],
  ['windows-1252', 'Guimarães Coruña Logroño Évora'],
  ['windows-1252', 'Ísafjörður Þórshöfn Húsavík'],
  ['windows-1251', 'Ржев Тверь Клин СПб'],
  ['windows-1251', 'А Б В Г'],
  ['windows-1251', 'Київ Львів Одеса'],
  ['shift_jis', '東京 さいたま 名古屋 ひろしま']
])('%s is read with no question: %s', async (encoding, list) => {
  const names = list.split(' ');
  const { network, told } = await reading(encoded(chain(names), encoding));
  expect([network.labels, told]).toEqual([names, expect.stringContaining(encoding)]);
});

test.each([
  ['gbk', '北京 上海 广州 深圳 成都'],
  ['gbk', '甲 乙 丙 丁'],
  ['big5', '台北 高雄 新竹 花蓮'],
  ['euc-jp', '東京 大阪 京都 ひろしま'],
  ['shift_jis', '東京 大阪'],
  ['euc-kr', '서울 부산 대구 광주'],
  ['windows-1250', 'Łódź Kraków Gdańsk Poznań'],
  ['windows-1250', 'Gdańsk Toruń Opole'],
  ['windows-1250', 'Plzeň Brno Děčín Třebíč'],
  ['windows-1250', 'Győr Pécs Szeged'],
  ['windows-1250', 'Čakovec Poreč Šibenik'],
  ['windows-1250', 'Iaşi Bacău Galaţi'],
  ['iso-8859-2', 'Łódź Wrocław Świnoujście'],
  ['iso-8859-2', 'Žilina Košice Prešov'],
  ['windows-1254', 'İzmir Muğla Eskişehir'],
  ['windows-1253', 'Αθήνα Πάτρα Βόλος'],
  ['koi8-r', 'Ржев Тверь Клин']
])('%s is read rightly, or asked about with the names: %s', async (encoding, list) => {
  const names = list.split(' ');
  const bytes = encoded(chain(names), encoding);
  const outcome = await reading(bytes).catch((error) => error);
  const choice = outcome.choices?.find(({ label }) =>
    label
      .replace(/ \(.*/, '')
      .split(', ')
      .every((name) => names.includes(name))
  );
  expect(
    (choice ? await reading(bytes, choice.options) : outcome).network?.labels ?? outcome.choices
  ).toEqual(names);
});

test('the option takes any name that TextDecoder knows', async () => {
  expect(await arcsIn(encoded('Ржев,Клин,5', 'ibm866'), { encoding: 'CP866' })).toBe('Ржев>Клин 5');
  expect((await faultOf(Buffer.from('a,b,5'), { encoding: 'klingon' })).message).toMatch(
    '“klingon” is not known'
  );
});

test('bytes that the chosen encoding lacks are noted', async () =>
  expect((await reading(Buffer.from('Köln,b,5', 'latin1'), { encoding: 'utf-8' })).told).toMatch(
    /not utf-8, first on line 1/
  ));
