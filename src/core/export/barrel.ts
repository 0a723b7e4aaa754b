import { checkBarrel } from '../barrel/check';
import { barrelDrawing } from '../barrel/drawing';
import { barrelMesh } from '../barrel/mesh';
import { barrelSheet } from '../barrel/sheet';
import { barrelStep } from '../barrel/step';
import { wallTable } from '../barrel/table';
import type { Design } from '../design/schema';
import type { Source } from './source';

export const barrelSource = (design: Design): Source => ({
  problems: checkBarrel(design).problems,
  drawing: (tolerance, construction) => barrelDrawing(design, tolerance, construction),
  mesh: (tolerance) => barrelMesh(design, tolerance),
  step: (tolerance) => barrelStep(design, tolerance),
  table: (stepDeg) => wallTable(design, stepDeg),
  sheet: (stepDeg) => barrelSheet(design, stepDeg),
});
