import { create } from 'zustand';

/** Whether the list of operations is open. */
export const usePicking = create<{ open: boolean }>(() => ({ open: false }));
