import { memo } from 'react';
import { Drawing } from './shapes';
import { type Bounds, useView } from './view';

function rule(path: CanvasPath, { left, right, bottom, top }: Bounds, step: number): void {
  for (let line = Math.ceil(left / step); line * step < right; line++) {
    path.moveTo(line * step, bottom);
    path.lineTo(line * step, top);
  }
  for (let line = Math.ceil(bottom / step); line * step < top; line++) {
    path.moveTo(left, line * step);
    path.lineTo(right, line * step);
  }
}

/** `step` is the millimetres between the heavier lines. */
export const Grid = memo(function Grid({ step }: { step: number }) {
  const { visible } = useView();
  return (
    <>
      <Drawing colour="grid" width={1} trace={(path) => rule(path, visible, step / 5)} />
      <Drawing colour="grid-major" width={1} trace={(path) => rule(path, visible, step)} />
      <Drawing colour="border-strong" width={1} opacity={0.7} trace={(path) => rule(path, visible, 1e12)} />
    </>
  );
});
