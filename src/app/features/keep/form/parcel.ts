import { LimitError, TopobenchError } from '../../../../geometry/errors.ts';
import { LIMITS } from '../../../../geometry/limits.ts';
import { decodeValue, encodeValue } from './value.ts';
import { checkVersion, VERSION } from './versions.ts';

/** A stored form that has yet to pass through `restore`. */
export interface Unpacked {
  readonly version: number;
  readonly stored: unknown;
}

/** Chat programs and issue trackers cut longer links. */
export const LONGEST_LINK = 32_000;
const LINK_LIMIT = { bytes: 4 * 2 ** 20, words: '4 MB for a link' };
const FILE_LIMIT = { bytes: LIMITS.fileBytes, words: '1 GB' };
/** Deflate expands about a thousandfold at most, so one slice cannot go far past a limit. */
const SLICE = 16_384;
const FILE_HEADER = /^topobench work (\d{1,9})\n/;

function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Blob> {
  return new Response(new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'))).blob();
}

async function inflate(packed: Uint8Array<ArrayBuffer>, limit: typeof LINK_LIMIT): Promise<Uint8Array> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at >= packed.length) return controller.close();
      controller.enqueue(packed.subarray(at, at + SLICE));
      at += SLICE;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (;;) {
    const { value } = await reader.read().catch(() => {
      throw new TopobenchError('It is cut short or damaged. Ask for the whole of it again.');
    });
    if (!value) break;
    size += value.length;
    if (size > limit.bytes) {
      await reader.cancel();
      throw new LimitError(`It unpacks to more than the limit of ${limit.words}.`);
    }
    chunks.push(value);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((start, chunk) => {
    bytes.set(chunk, start);
    return start + chunk.length;
  }, 0);
  return bytes;
}

/** The value of a link's `share` field, or undefined if it would be longer than `room` characters. */
export async function packLink(stored: unknown, room: number): Promise<string | undefined> {
  const bytes = encodeValue(stored, 'text');
  if (bytes.length > LINK_LIMIT.bytes) return undefined;
  const packed = new Uint8Array(await (await deflate(bytes)).arrayBuffer());
  if (packed.length > room) return undefined;
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  const field = `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return field.length > room ? undefined : field;
}

export async function unpackLink(field: string): Promise<Unpacked> {
  // Mail wraps long lines, and a link at the end of a sentence takes the full stop or the bracket with it.
  const [, number, digits = ''] = /^(\d{1,9})\.([\w-]*)/.exec(field.replace(/\s/g, '')) ?? [];
  const version = Number(number);
  checkVersion(version);
  const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
  const packed = Uint8Array.from(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), (sign) => sign.charCodeAt(0));
  return { version, stored: decodeValue(await inflate(packed, LINK_LIMIT)) };
}

export async function packFile(stored: unknown): Promise<Blob> {
  const bytes = encodeValue(stored, 'doubles');
  if (bytes.length > FILE_LIMIT.bytes) throw new LimitError('The work is over the limit of 1 GB for a file.');
  return new Blob([`topobench work ${VERSION}\n`, await deflate(bytes)], { type: 'application/octet-stream' });
}

export async function unpackFile(file: Blob): Promise<Unpacked> {
  if (file.size > FILE_LIMIT.bytes) throw new LimitError('It is over the limit of 1 GB.');
  const header = FILE_HEADER.exec(await file.slice(0, 32).text());
  if (!header) throw new TopobenchError('It does not start as a topobench file does.');
  const version = Number(header[1]);
  checkVersion(version);
  const packed = new Uint8Array(await file.slice(header[0].length).arrayBuffer());
  return { version, stored: decodeValue(await inflate(packed, FILE_LIMIT)) };
}
