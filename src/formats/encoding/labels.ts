import { normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import { TopobenchError } from '../../geometry/errors.ts';
import { DOS_PAGES } from './dos-pages.ts';

const CODE_PAGES: Readonly<Record<string, string>> = {
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  1200: 'utf-16le',
  1201: 'utf-16be',
  10000: 'macintosh',
  10007: 'x-mac-cyrillic',
  20866: 'koi8-r',
  20932: 'euc-jp',
  21866: 'koi8-u',
  54936: 'gb18030',
  65001: 'utf-8',
};

/** The dBASE language driver numbers that stand for each code page. */
const LANGUAGE_BYTES: Readonly<Record<string, readonly number[]>> = {
  437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  737: [0x6a, 0x86],
  850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  857: [0x6b, 0x88],
  860: [0x24],
  861: [0x67],
  863: [0x1c, 0x6c],
  865: [0x08, 0x17, 0x66],
  866: [0x26, 0x65],
  874: [0x50, 0x7c],
  932: [0x13, 0x7b],
  936: [0x4d, 0x7a],
  949: [0x4e, 0x79],
  950: [0x4f, 0x78],
  1250: [0xc8],
  1251: [0xc9],
  1252: [0x03, 0x57, 0x58, 0x59],
  1253: [0xcb],
  1254: [0xca],
  1255: [0x7d],
  1256: [0x7e],
  1257: [0xcc],
  10000: [0x04],
  10007: [0x96],
};

/** Our name for an encoding, given as a standard label or as Esri and Windows write it: `88591`, `ANSI 1251`. */
export function encodingNamed(label: string): string | undefined {
  const word = label.trim().toLowerCase();
  if (/^utf[-_ ]?32(le|be)?$/.test(word)) return word.endsWith('be') ? 'utf-32be' : 'utf-32le';
  if (/^utf[-_ ]?8([-_ ](sig|bom))?$/.test(word)) return 'utf-8';
  const iso = /^(?:iso[-_ ]?)?8859[-_ ]?(\d\d?)$/.exec(word)?.[1] ?? /^2859(\d)$/.exec(word)?.[1];
  const page = /^(?:(?:ansi|oem|cp|ibm|ms|dos|win(?:dows)?)[-_ ]?)?(\d{3,5})$/.exec(word)?.[1];
  if (page && DOS_PAGES.has(`cp${page}`)) return `cp${page}`;
  const standard = iso ? `iso-8859-${iso}` : page ? (CODE_PAGES[page] ?? `windows-${page}`) : word;
  const name =
    normalizeEncoding(standard) ??
    normalizeEncoding(standard.replace(/^(latin)-|^(euc)_?(?=\w\w$)/, (_, latin, euc) => latin ?? `${euc}-`));
  return name === null || name === 'replacement' ? undefined : name;
}

/** The encoding that the user chose. */
export function requireEncoding(label: string): string {
  const name = encodingNamed(label);
  if (name) return name;
  throw new TopobenchError(`"${label}" is not a known encoding. Try a name such as utf-8, windows-1252, gbk or cp850.`);
}

export function encodingOfLanguageByte(byte: number): string | undefined {
  const page = Object.keys(LANGUAGE_BYTES).find((key) => LANGUAGE_BYTES[key].includes(byte));
  return page && encodingNamed(page);
}
