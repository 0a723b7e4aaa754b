// In a drag the cam, its diagrams and the verdict follow every frame. Figures follow at a pace at which they can be read.
import { create } from 'zustand';
import type { ShaftProblem } from '../../core/shaft/shaft';

/** Changing any text makes the browser lay out and paint the page, which costs more than checking the cam. */
const BETWEEN_BEATS_MS = 500;
/** A hand that is still for so long has stopped to read them. */
const STILL_MS = 80;

/** `beat` counts the times that the figures have caught up. */
export const usePace = create(() => ({ dragging: false, beat: 0 }));

export const useDragging = (): boolean => usePace(({ dragging }) => dragging);

/** The same text for as long as the same things are wrong, whatever their figures. A change in it never waits. */
export const verdictOf = (problems: readonly Partial<ShaftProblem>[]): string =>
  problems.map(({ severity, kind, part, rule, axes }) => `${severity} ${kind} ${part} ${rule} ${axes}`).join();

let resting: number | undefined;
/** Set while the figures are behind. */
let stillness: number | undefined;

function stopWaiting(): void {
  clearTimeout(resting);
  clearTimeout(stillness);
  [resting, stillness] = [undefined, undefined];
}

/** Brings every figure up to date at once. */
export function catchUp(): void {
  stopWaiting();
  resting = window.setTimeout(() => {
    resting = undefined;
    if (stillness !== undefined) catchUp();
  }, BETWEEN_BEATS_MS);
  usePace.setState(({ beat }) => ({ beat: beat + 1 }));
}

/** After a rest the figures catch up at once, so that a slow and careful drag is never shown late. */
export function catchUpSoon(): void {
  if (resting === undefined) catchUp();
  else {
    clearTimeout(stillness);
    stillness = window.setTimeout(catchUp, STILL_MS);
  }
}

export function setDragging(dragging: boolean): void {
  if (dragging === usePace.getState().dragging) return;
  stopWaiting();
  usePace.setState(({ beat }) => ({ dragging, beat: beat + 1 }));
}
