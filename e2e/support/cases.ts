import { readFileSync } from 'node:fs';
import { readCaseFile } from '../../src/cases/read-xml.ts';

/** Saves the chosen file of cases, and reads what the browser wrote. */
export async function savedCases(workbench) {
  const [download] = await Promise.all([
    workbench.page.waitForEvent('download'),
    workbench.button('Save as JTS XML').click(),
  ]);
  return readCaseFile(readFileSync(await download.path(), 'utf8'));
}
