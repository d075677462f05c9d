import { create } from 'zustand';
import { recall, remember } from './preferences.ts';

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferred(): Theme {
  const chosen = recall('theme');
  return chosen === 'light' || chosen === 'dark' ? chosen : systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: preferred() }));

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

/** Follows the system's theme until the user chooses one. */
export function startTheme(): void {
  apply(preferred());
  systemIsDark.addEventListener('change', () => apply(preferred()));
}

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  remember('theme', theme);
  apply(theme);
}
