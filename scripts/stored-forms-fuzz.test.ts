// Seeded mutations of what links and saved work hold, past the checksum that would refuse nearly all of them.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unpackFile } from '../src/app/features/keep/form/parcel.ts';
import { restore } from '../src/app/features/keep/form/restore.ts';
import { decodeValue, encodeValue } from '../src/app/features/keep/form/value.ts';
import { readFragment } from '../src/app/features/link/link.ts';
import { utf8 } from '../testing/files.ts';
import { foreignErrors } from '../testing/mutations.ts';

const FIXTURES = 'src/app/features/keep/form/fixtures';

test.each(['text', 'doubles'])('work with its ordinates as %s gives work or our own error', async (form) => {
  const name = readdirSync(FIXTURES).find((each) => each.endsWith('.topobench'));
  const { version, stored } = await unpackFile(new Blob([readFileSync(`${FIXTURES}/${name}`)]));
  expect(await foreignErrors(encodeValue(stored, form), (bytes) => restore(version, decodeValue(bytes)))).toEqual([]);
});

test('a plain link always gives fields', async () => {
  const link = utf8('#a=POINT%20(1e%2B3+2)&op=buffer&distance=%E2%88%923');
  expect(await foreignErrors(link, (bytes) => readFragment(new TextDecoder().decode(bytes)))).toEqual([]);
});
