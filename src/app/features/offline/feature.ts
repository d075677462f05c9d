import type { Feature } from '../../shell/feature.ts';

/** Fetching the whole site waits this many milliseconds, so that it does not hold up what the page needs now. */
const DELAY = 1000;

export const feature: Feature = {
  order: 99,
  start() {
    if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
    // Without a service worker the page only needs the network, which is no reason to trouble the user.
    setTimeout(() => import('./register.ts').then(({ register }) => register()).catch(() => {}), DELAY);
  },
};
