import { withText } from '../../state/actions.ts';
import { EMPTY_WORK, type Work } from '../../state/work.ts';
import { bringIn, openShared } from '../keep/arrivals.ts';
import { readFragment } from './link.ts';

/**
 * Opens `#share=…`, `#cases=…`, or `#a=…&b=…&op=…`, where any other field is a parameter of the operation. Answers whether it
 * held work that is now saved.
 */
export async function openLink(fragment: string): Promise<boolean> {
  const { share, cases, a, b, op, ...parameters } = Object.fromEntries(readFragment(fragment));
  if (share !== undefined) return openShared(share);
  if (cases !== undefined) return (await import('../cases/link.ts')).openCasesLink(cases);
  if (a === undefined && b === undefined && op === undefined) return false;
  const work: Work = {
    ...withText(withText(EMPTY_WORK, 'a', a ?? ''), 'b', b ?? ''),
    operation: op ? { name: op, parameters } : undefined,
  };
  return bringIn('Open a link', { scope: 'inputs', work });
}
