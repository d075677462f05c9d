import { toast } from '../../ui/toast.tsx';

/** Has the site kept for use offline, and offers a reload when a newer build has been fetched. */
export async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const ownScript = document.querySelector<HTMLScriptElement>('script[type=module]')?.src;
  serviceWorker.addEventListener('message', ({ data }: MessageEvent<{ files?: string[] }>) => {
    if (!data.files || !ownScript || data.files.includes(ownScript)) return;
    toast('A new version of topobench is ready.', { action: { label: 'Reload', run: () => location.reload() } });
  });
  const registration = await serviceWorker.register('./service-worker.js');
  document.addEventListener('visibilitychange', () => {
    // It fails while there is no network, and is tried again the next time.
    if (!document.hidden) registration.update().catch(() => {});
  });
  await serviceWorker.ready;
  document.documentElement.toggleAttribute('data-offline', true);
}
