import { create } from 'zustand';

interface Saving {
  /** Whether storage is behind the page. */
  readonly pending: boolean;
  /** Why the last try failed, as a sentence. */
  readonly trouble?: string;
}

export const useSaving = create<Saving>(() => ({ pending: false }));
