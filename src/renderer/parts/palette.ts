import { type Theme, usePreferences } from '../state/preferences';

const COLOURS = [
  'ink',
  'muted',
  'paper',
  'panel',
  'grid',
  'grid-major',
  'border-strong',
  'metal',
  'accent',
  'accent-soft',
  'teal',
  'violet',
  'orange',
  'ok',
  'warning',
  'error',
] as const;

export type Colour = (typeof COLOURS)[number];
export type Palette = Record<Colour, string> & { fontFamily: string; fontSize: number };

const palettes: Partial<Record<Theme, Palette>> = {};

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  const fontSize = Math.round(0.85 * Number.parseFloat(style.fontSize));
  return { ...(colours as Record<Colour, string>), fontFamily: style.fontFamily, fontSize };
}

/** The theme's CSS variables, for what is drawn on a canvas. */
export function usePalette(): Palette {
  const theme = usePreferences((state) => state.theme);
  palettes[theme] ??= readPalette();
  return palettes[theme];
}
