import { useSyncExternalStore } from 'react';

/** Kept until the window is resized, since reading it makes the browser work out the page's styles. */
let rem: number | undefined;

function readRem(): number {
  if (rem === undefined) addEventListener('resize', () => (rem = undefined), { once: true, capture: true });
  rem ??= Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  return rem;
}

function watchRem(changed: () => void): () => void {
  addEventListener('resize', changed);
  return () => removeEventListener('resize', changed);
}

/** The size of the page's text in pixels, which the style sheet sets by the size of the window. */
export const useRem = (): number => useSyncExternalStore(watchRem, readRem);
