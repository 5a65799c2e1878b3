import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'fixpoint-lab.theme';

export const useTheme = create<Theme>(() => 'light');

function apply(theme: Theme): void {
  // First, because the editor reads its colours from the tokens when told of the change.
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

function chosenTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** Follows the system until the user chooses. */
export function startTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => apply(chosenTheme() ?? (system.matches ? 'dark' : 'light'));
  system.addEventListener('change', follow);
  follow();
}

export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  apply(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Where storage is blocked, the choice lasts for this visit.
  }
}
