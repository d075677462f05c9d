import type { Feature } from '../../shell/feature.ts';
import { toastError } from '../../ui/toast.tsx';

/** Opens the link in the address. Once its work is saved it leaves the address, so a reload does not open it again. */
async function followAddress(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.includes('=')) return;
  document.body.ariaBusy = 'true';
  try {
    const saved = await (await import('./open-link.ts')).openLink(hash);
    if (saved && location.hash === hash) history.replaceState(null, '', pathname + search);
  } finally {
    document.body.ariaBusy = null;
  }
}

export const feature: Feature = {
  order: 10,
  start() {
    window.addEventListener('hashchange', () => followAddress().catch(toastError));
    return followAddress();
  },
};
