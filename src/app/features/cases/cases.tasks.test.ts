import { expect, test } from 'vitest';
import { readLink, runAll, writeLink } from './cases.tasks.ts';

// A link as version 1 writes it. Every later release must open it whole.
const VERSION_1 =
  '1.eJw9T8FKw0AUrH_yeKcUYncTFULZ3eLFXsR60ILwLmvyqMFkN-ymUlC_xb_wB_pjsiX1Mswwb4Y32cVs9onO9oxL7PwYF4e-wxwTLlGtDn0HHxxi650mLBaSENjVvmndThM-P91dVoQrQ06FvYPRD_6VXf2WjgkNOQBV28gQQ9towvKmuionA0A1HGuzDsff4w8rcVKTY83j5v5lvXmALJMgcyhKqE4oc5CJSpDzuRL2nBg5jhMHUH6AtEoT9vadt7ZrG_gCG9gSgg27QhPeEprrSgk_nDvEf4kS6e20S4S9M-Tw-w87VFf4';

test('a link of version 1 opens with its case, which passes', async () => {
  const { name, file } = await readLink(VERSION_1);
  expect([name, file.cases[0].description, file.cases[0].srid]).toEqual(['lots.xml', 'Größe', '25832']);
  expect(runAll(file, () => {})).toEqual([[null]]);
});

test('a link that is cut short is refused, and one that would be too long is not made', async () => {
  await expect(readLink(VERSION_1.slice(0, -20))).rejects.toThrow(/cut short/);
  expect(await writeLink({ entry: await readLink(VERSION_1), room: 50 })).toBeUndefined();
});
