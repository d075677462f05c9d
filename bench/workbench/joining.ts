import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWkt } from '../../src/formats/wkt/write.ts';
import { envelope, mergeEnvelopes } from '../../src/geometry/envelope.ts';
import { vertexCount } from '../../src/geometry/traversal.ts';
import { Shapes } from '../../testing/random-shapes.ts';
import { rawCountries } from '../data.ts';
import { inWorkbench, openFiles } from './session.ts';

const [POINTS, POLYGONS] = [88_000, 33];

/** The 33 countries in and near Africa that have most vertices, and points spread over their box, as two CSV files. */
function writeLayers(folder: string): [polygons: string, points: string] {
  const areas = rawCountries()
    .map((place) => ({ ...place, box: envelope(place.geometry) }))
    .filter(({ box }) => box.minX > -20 && box.maxX < 52 && box.minY > -36 && box.maxY < 38)
    .sort((p, q) => vertexCount(q.geometry) - vertexCount(p.geometry))
    .slice(0, POLYGONS);
  const { minX, minY, maxX, maxY } = areas.map(({ box }) => box).reduce(mergeEnvelopes);
  const random = new Shapes(1);
  const between = (from: number, to: number): string => (from + random.next() * (to - from)).toFixed(6);
  const points = Array.from(
    { length: POINTS },
    (_, i) => `${i},Listing ${i},POINT (${between(minX, maxX)} ${between(minY, maxY)})`,
  );
  const paths: [string, string] = [join(folder, 'areas.csv'), join(folder, 'listings.csv')];
  writeFileSync(
    paths[0],
    ['area,wkt', ...areas.map(({ name, geometry }) => `"${name}","${writeWkt(geometry)}"`)].join('\n'),
  );
  writeFileSync(paths[1], ['id,title,wkt', ...points].join('\n'));
  return paths;
}

/** The ms from the click on Join until the page has the tagged layer. */
export function joinTime(folder: string): Promise<number> {
  const [polygons, points] = writeLayers(folder);
  return inWorkbench('', async ({ page }) => {
    await openFiles(page, [polygons]);
    await openFiles(page, [points]);
    await page.getByRole('button', { name: /listings.*All valid/ }).click();
    await page.getByRole('button', { name: 'Analyse' }).click();
    await page.getByText('Join layers by place…').click();
    const button = page.getByRole('button', { name: 'Join', exact: true });
    await button.waitFor();
    await page.waitForTimeout(3000);
    return button.evaluate(
      (element: HTMLElement) =>
        new Promise<number>((resolve) => {
          const start = performance.now();
          new MutationObserver(() => {
            if (document.querySelector('.stage-plates')?.textContent?.includes('listings in areas'))
              resolve(performance.now() - start);
          }).observe(document.body, { subtree: true, childList: true });
          element.click();
        }),
    );
  });
}
