import type { Feature } from '../../shell/feature.ts';
import { withText } from '../../state/actions.ts';
import { change } from '../../state/store.ts';
import { readFragment } from './link.ts';

/** Opens `#a=…&b=…&op=…`. Any other field is a parameter of the operation. */
function openLink(): void {
  const { a, b, op, ...parameters } = Object.fromEntries(readFragment(location.hash));
  if (a === undefined && b === undefined && op === undefined) return;
  change('Open a link', (work) => ({
    ...withText(withText(work, 'a', a ?? ''), 'b', b ?? ''),
    operation: op ? { name: op, parameters } : undefined,
  }));
}

export const feature: Feature = {
  order: 10,
  start() {
    openLink();
    window.addEventListener('hashchange', openLink);
  },
};
