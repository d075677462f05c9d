// In a browser this is its own TextDecoder. Node's differs from the standard on windows-1252 and the Asian code pages.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { viewOf } from '../bytes/reader.ts';
import { DOS_PAGES } from './dos-pages.ts';

/** Bytes that the encoding lacks become U+FFFD. With `stream`, a character may go on in the next call. */
export interface Decoder {
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

/** `encoding` is a name that `encodingNamed` gave. A byte-order mark is dropped. */
export function decoderFor(encoding: string): Decoder {
  const page = DOS_PAGES.get(encoding);
  if (page) {
    const utf16 = new TextDecoder('utf-16le');
    return {
      decode: (bytes) => utf16.decode(Uint16Array.from(bytes, (b) => (b < 128 ? b : page.charCodeAt(b - 128)))),
    };
  }
  if (encoding.startsWith('utf-32')) return { decode: (bytes) => decodeUtf32(bytes, encoding.endsWith('le')) };
  return new TextDecoder(encoding);
}

/** Chunks are a multiple of four bytes long, so none ends inside a character. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = viewOf(bytes);
  const characters: string[] = [];
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    if (code !== 0xfeff) characters.push(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code));
  }
  return characters.join('');
}
