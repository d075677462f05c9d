// Scores how much a decoded text looks like words of a language that its encoding is used for.

/** The letters of a language beyond ASCII: those that make up most of its text, and a pattern for the others. */
interface Alphabet {
  readonly common: string;
  readonly rare?: RegExp;
  /** What a rare letter scores: 0.4, unless much of the language's text is rare letters. */
  readonly rareScore?: number;
  /** Whether they stand among ASCII letters. */
  readonly latin?: true;
}

const latin = (...languages: string[]): Alphabet[] => languages.map((common) => ({ common, latin: true }));
const HAN = /\p{Script=Han}/u;
const WESTERN = latin(
  'éèêàâçîïôûùëœ',
  'äöüßé',
  'áéíóúñüºª',
  'ãõáéíóúâêôçàºª',
  'åäöé',
  'æøåé',
  'àèéìòùíóúïç',
  'áéíóúýðþæö',
);
const CENTRAL = latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ');
const CYRILLIC: Alphabet[] = [{ common: 'оеаинтсрвлкмдпуяыьгзбчйі', rare: /[а-яёіїєґўјљњћђџ]/ }];
const JAPANESE: Alphabet[] = [
  {
    common:
      '都道府県市区町村郡丁目番地東西南北中央京大阪名称山川田本日野島崎原井上下神奈千葉福岡横浜海新宿駅線公園学校面積沢谷松高小長宮城木古屋札幌',
    rare: HAN,
  },
];

/** Likelier ones first. A handicap is for one in which the text of a likelier one often looks like words. */
export const CANDIDATES: readonly { encoding: string; alphabets: readonly Alphabet[]; handicap?: number }[] = [
  { encoding: 'windows-1252', alphabets: WESTERN },
  {
    encoding: 'gbk',
    alphabets: [
      {
        common:
          '的一是不了在有中大上国人为文省市县区镇乡村街道路号东西南北京山河江湖海水林田地块土名称面积类型编码用城州安阳新长平天广门口家站公园学校自治族宁德化龙华川苏津庆深圳测试',
        rare: HAN,
        rareScore: 0.6,
      },
    ],
  },
  { encoding: 'windows-1251', alphabets: CYRILLIC },
  { encoding: 'windows-1250', alphabets: CENTRAL },
  { encoding: 'shift_jis', alphabets: JAPANESE },
  {
    encoding: 'big5',
    alphabets: [
      {
        common:
          '的一是不了在有中大上國人為文臺台灣市縣區鎮鄉村里街道路段號東西南北山河港海水林田地名稱面積新高雄桃園竹安平公學校香九龍',
        rare: HAN,
      },
    ],
  },
  {
    encoding: 'euc-kr',
    handicap: 0.1,
    alphabets: [
      {
        common:
          '이다의에는가을를하고시군구동읍면리도로길서울특별광역부산대인천전주경기강원충청라상남북제수성중산지명름용안양평화정신사공학교',
        rare: /\p{Script=Hangul}/u,
      },
    ],
  },
  { encoding: 'windows-1254', alphabets: latin('çğıöşüâi̇') },
  { encoding: 'windows-1253', alphabets: [{ common: 'αοιετσνηυρπκμλςάίέήό', rare: /[ά-ώΐ]/ }] },
  { encoding: 'windows-1256', alphabets: [{ common: 'اليمونرتبةدعسقه', rare: /\p{Script=Arabic}/u }] },
  { encoding: 'windows-1255', alphabets: [{ common: 'יוהלארתבמשנםעדחק', rare: /[א-ת]/ }] },
  { encoding: 'windows-874', handicap: 0.2, alphabets: [{ common: 'านรอกเงม่ย้ลวดทีสับตหคิ', rare: /[ก-ฮะ-ูเ-์]/ }] },
  { encoding: 'windows-1257', alphabets: latin('ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž') },
  { encoding: 'iso-8859-2', alphabets: CENTRAL },
  { encoding: 'euc-jp', alphabets: JAPANESE },
  { encoding: 'ibm866', alphabets: CYRILLIC },
  // Its small letters are the capitals of windows-1251, which is far more common.
  { encoding: 'koi8-r', alphabets: CYRILLIC, handicap: 0.15 },
  { encoding: 'cp850', alphabets: WESTERN },
  { encoding: 'macintosh', alphabets: WESTERN },
  { encoding: 'cp852', alphabets: CENTRAL },
];

const KANA = /[ぁ-ヺー]/;
const SIGN = /[°²³µ€£§©®±×½–—…“”«»№\u00a0、。，（）：・\u3000０-９]/;
const LETTER = /\p{L}/u;
const ASCII_LETTER = /[a-z]/i;

/** About 1 for common words, and below 0 for noise. */
export function plausibility(text: string, alphabets: readonly Alphabet[]): number {
  const scores = alphabets.map((alphabet) => {
    let sum = 0;
    let count = 0;
    for (let i = 0; i < text.length; i++) {
      if (text.charCodeAt(i) < 128) continue;
      sum += scoreLetter(text[i - 1] ?? ' ', text[i], text[i + 1] ?? ' ', alphabet);
      count++;
    }
    return sum / count;
  });
  return Math.max(...scores);
}

function scoreLetter(before: string, letter: string, after: string, alphabet: Alphabet): number {
  if (/[\ufffd\u0080-\u009f]/.test(letter)) return after === ' ' && before > '\x7f' ? -0.5 : -3;
  if (SIGN.test(letter)) return LETTER.test(before) && LETTER.test(after) ? 0 : 0.9;
  if (/[’‘´]/.test(letter)) return ASCII_LETTER.test(before) ? 0.7 : 0;
  const small = letter.toLowerCase()[0];
  if (small !== letter && /\p{Ll}/u.test(before)) return -1;
  if (/\p{Ll}/u.test(letter) && /\p{Lu}/u.test(after) && letter !== 'ß') return -1;
  // Icelandic has this letter at the start of words. Inside one it is the same byte's Turkish or Romanian letter.
  if (small === 'þ' && LETTER.test(before)) return 0;
  const isCommon = alphabet.common.includes(small) || (alphabet === JAPANESE[0] && KANA.test(letter));
  const asciiNeighbours = Number(ASCII_LETTER.test(before)) + Number(ASCII_LETTER.test(after));
  if (alphabet.latin)
    return isCommon ? (asciiNeighbours > 0 ? 1 : 0.3) : LETTER.test(letter) ? 0.5 * asciiNeighbours - 0.4 : -1;
  const isCapitals = small !== letter && /\p{Lu}/u.test(before);
  const isAlone = before < '\x80' && after < '\x80';
  return (
    (isCommon ? 1 : alphabet.rare?.test(small) ? (alphabet.rareScore ?? 0.4) : -1) -
    0.6 * asciiNeighbours -
    (isAlone ? 0.75 : 0) -
    (isCapitals ? 0.15 : 0)
  );
}
