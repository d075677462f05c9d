import { toast } from './toast.tsx';

/** Copies text and says so. `what` names it in the message, as in "Copied the result". */
export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied ${what}.`, { tone: 'success' });
  } catch {
    toast('The browser did not allow copying. Select the text and copy it by hand.', { tone: 'error' });
  }
}
