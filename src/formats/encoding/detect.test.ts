import { expect, test } from 'vitest';
import { encodeAs, utf8 } from '../../../testing/files.ts';
import { decoderFor } from './decoder.ts';
import { detectEncoding, sampleWords } from './detect.ts';
import { encodingNamed } from './labels.ts';

const SAMPLES = {
  'windows-1252': [
    'Zürich',
    'café',
    'São Paulo',
    'Málaga, A Coruña',
    'Île-de-France',
    'Straße',
    'Århus',
    'Tromsø',
    '12 m²',
    '5 €',
    'L’Haÿ-les-Roses, Orléans',
    '“quoted” – dash',
    'Ísafjörður',
    'MÜNCHEN',
    'à',
    '20°C',
    'Größe',
  ],
  'windows-1250': ['Łódź, Kraków, Gdańsk', 'Plzeň, České Budějovice, Třebíč', 'Wrocław'],
  'windows-1251': ['Москва', 'Київ, Львів', 'название, улица Ленина', 'САНКТ-ПЕТЕРБУРГ'],
  'windows-1253': ['Αθήνα, Θεσσαλονίκη, Πάτρα'],
  'windows-1254': ['İstanbul, Eskişehir, Muğla, Diyarbakır'],
  'windows-1255': ['ירושלים, תל אביב, חיפה'],
  'windows-1256': ['القاهرة, الرياض, بيروت'],
  'windows-874': ['กรุงเทพมหานคร, เชียงใหม่'],
  gbk: ['北京市', '名称, 上海', '安徽, 岳西县', '黑龙江省哈尔滨', '测试', '健笔沽菱', '婺源, 歙县', '耕地, 林地, 草地'],
  big5: ['臺北市中正區', '高雄市, 名稱'],
  shift_jis: ['東京都', '大阪府, さいたま市', 'テスト'],
  'euc-jp': ['東京都, さいたま市'],
  'euc-kr': ['서울특별시', '부산광역시, 이름'],
  ibm866: ['Москва, Новосибирск'],
  'koi8-r': ['Москва, Новосибирск'],
  cp850: ['Zürich, Köln, Genève'],
};

for (const [encoding, texts] of Object.entries(SAMPLES)) {
  const decoder = decoderFor(encoding);
  test.each(texts)(`%s in ${encoding} is detected`, (text) => {
    const bytes = encodeAs(text, decoder);
    expect(decoderFor(detectEncoding(sampleWords([bytes]))).decode(bytes)).toBe(text);
  });
}

test('UTF-8 is still that when a field has cut a character in half', () => {
  expect(detectEncoding(sampleWords([utf8('北京市朝阳区').subarray(0, -1), utf8('上海')]))).toBe('utf-8');
});

test.each([
  ['UTF8', 'utf-8'],
  ['65001', 'utf-8'],
  ['1252', 'windows-1252'],
  ['88592', 'iso-8859-2'],
  ['ISO 8859-5', 'iso-8859-5'],
  ['latin-1', 'windows-1252'],
  ['OEM 866', 'ibm866'],
  ['CP936', 'gbk'],
  ['SJIS', 'shift_jis'],
  ['IBM437', 'cp437'],
  ['System', undefined],
])('%s names %s', (label, name) => {
  expect(encodingNamed(label)).toBe(name);
});

test('a letter at the end of a very long word is seen', () => {
  expect(detectEncoding(sampleWords([Buffer.from(`${'a'.repeat(20_000)}é`, 'latin1')]))).toBe('windows-1252');
});
