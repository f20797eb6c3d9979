import { effect, signal } from '@preact/signals';

export const SHADINGS = {
  shaded: 'Shaded',
  curvature: 'Curvature',
  contours: 'Contours',
  zebra: 'Zebra',
  backFaces: 'Back faces',
} as const;

export type Shading = keyof typeof SHADINGS;
export type Theme = 'light' | 'dark';

/** How the user wants to look at models. Only `up` has a bearing on the downloads. */
export class ViewSettings {
  readonly highlight = signal(true);
  readonly edges = signal(true);
  readonly up = signal<'y' | 'z'>('z');
  readonly theme = signal<Theme>('light');

  constructor() {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const follow = (): void => {
      const chosen = new URLSearchParams(location.search).get('theme') ?? storage()?.getItem(THEME_KEY);
      this.theme.value = chosen === 'dark' || (chosen !== 'light' && system.matches) ? 'dark' : 'light';
    };
    follow();
    system.addEventListener('change', follow);
    effect(() => void (document.documentElement.dataset.theme = this.theme.value));
  }

  toggleTheme(): void {
    this.theme.value = this.theme.value === 'dark' ? 'light' : 'dark';
    storage()?.setItem(THEME_KEY, this.theme.value);
  }
}

const THEME_KEY = 'polypatch-theme';

/** A page in another site's frame may be refused storage. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}
