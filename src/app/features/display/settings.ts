import { create } from 'zustand';

export interface Display {
  readonly reveal: boolean;
  readonly numbers: boolean;
  readonly coordinates: boolean;
  readonly arrows: boolean;
  readonly starts: boolean;
}

export const useDisplay = create<Display>(() => ({
  reveal: false,
  numbers: false,
  coordinates: false,
  arrows: false,
  starts: false,
}));

export function toggleDisplay(name: keyof Display): void {
  useDisplay.setState((display) => ({ [name]: !display[name] }));
}
