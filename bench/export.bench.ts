import reference from '../resources/examples/reference.json';
import { parseDesign } from '../src/core/design/parse';
import { exportDesign } from '../src/core/export/export';
import type { Format } from '../src/core/export/formats';
import { bestTime, type Figure, sinCosTime } from './measure';

export function figures(): Figure[] {
  const design = parseDesign(reference);
  const time = (format: Format, tolerance: number) => bestTime(() => exportDesign(design, { format, tolerance }), 5);
  const triangles = (tolerance: number) =>
    Number.parseInt(exportDesign(design, { format: 'stl', tolerance }).summary, 10);
  const turn = 3600 * sinCosTime();
  const files = (['dxf', 'step', 'stl'] as const).map((format): Figure => {
    const ms = time(format, 0.002);
    return {
      name: `Export the reference cam as ${format.toUpperCase()} to 0.002 mm, checked and measured`,
      measured: `${ms.toFixed(1)} ms, ${exportDesign(design, { format }).summary}`,
      ratio: ms / turn,
      baseline: '3,600 sines and cosines',
    };
  });
  const [coarse, fine] = [0.01, 0.0001].map((tolerance) => time('stl', tolerance) / triangles(tolerance));
  const growth: Figure = {
    name: 'STL at 0.0001 mm',
    measured: `${(1000 * fine).toFixed(1)} µs a triangle`,
    ratio: fine / coarse,
    baseline: 'a triangle at 0.01 mm',
    atMost: 2,
  };
  return [...files, growth];
}
