import type { Point } from '../../../core/geometry/path';
import { lengthText, type Units } from '../../../core/units';
import type { CanvasHandle } from '../../parts/canvas/CadCanvas';
import { setField } from '../../state/design';

/** Makes handles that drag a length of the design. `measure` gives that length for a place on the canvas. */
export const dimensionHandles =
  (units: Units) =>
  (label: string, field: string, mm: number, at: Point, measure: (to: Point) => number): CanvasHandle => ({
    label,
    text: lengthText(mm, units),
    at,
    onMove: (to, snap) => setField(field, snap(measure(to))),
  });
