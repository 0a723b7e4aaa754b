import { usePreferences } from '../state/preferences';
import { useRem } from './useRem';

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

const palettes: Record<string, Palette> = {};

function readPalette(rem: number): Palette {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  const fontSize = Math.round(0.85 * rem);
  return { ...(colours as Record<Colour, string>), fontFamily: style.fontFamily, fontSize };
}

/** The theme's CSS variables, for what is drawn on a canvas. */
export function usePalette(): Palette {
  const [theme, rem] = [usePreferences((state) => state.theme), useRem()];
  const name = `${theme} ${rem}`;
  palettes[name] ??= readPalette(rem);
  return palettes[name];
}
