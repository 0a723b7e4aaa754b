import { create } from 'zustand';
import { type Language, loadLanguage } from '../i18n';

export type Theme = 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const chosen = <Choice extends string>(key: string, choices: Choice[]) =>
  choices.find((choice) => choice === localStorage.getItem(key));
const theme = (): Theme => chosen<Theme>('theme', ['light', 'dark']) ?? (systemDark.matches ? 'dark' : 'light');

/** Both follow the system until the user chooses. */
export const usePreferences = create<{ theme: Theme; language: Language }>(() => ({
  theme: theme(),
  language: chosen<Language>('language', ['en', 'zh']) ?? (navigator.language.startsWith('zh') ? 'zh' : 'en'),
}));

function showTheme(): void {
  document.documentElement.dataset.theme = theme();
  usePreferences.setState({ theme: theme() });
}

export function setTheme(choice: Theme): void {
  localStorage.setItem('theme', choice);
  showTheme();
}

export async function setLanguage(language: Language): Promise<void> {
  localStorage.setItem('language', language);
  await loadLanguage(language);
  usePreferences.setState({ language });
}

export function applyPreferences(): Promise<void> {
  showTheme();
  systemDark.addEventListener('change', showTheme);
  return loadLanguage(usePreferences.getState().language);
}
