import type { Option } from '../../ui/controls.tsx';

const USES: Readonly<Record<string, string>> = {
  'utf-8': 'Unicode',
  'utf-16le': 'Unicode',
  'utf-16be': 'Unicode',
  'windows-1252': 'Western, Latin-1',
  'iso-8859-15': 'Western',
  cp437: 'DOS, US',
  cp850: 'DOS, Western',
  macintosh: 'Mac, Western',
  'windows-1250': 'Central European',
  'iso-8859-2': 'Central European',
  cp852: 'DOS, Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'iso-8859-5': 'Cyrillic',
  'koi8-r': 'Cyrillic',
  ibm866: 'DOS, Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  gbk: 'Simplified Chinese',
  gb18030: 'Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese',
  'euc-kr': 'Korean',
};

/** The encodings that the page offers. */
export const ENCODINGS: readonly Option<string>[] = Object.entries(USES).map(([value, use]) => ({
  value,
  label: `${value} · ${use}`,
}));
