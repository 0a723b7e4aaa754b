import { InputError } from '../errors';

const MAX_ENTITIES = 200_000;

/** An entity's numeric groups in the file's order. A polyline holds those of its vertices too. */
export interface Entity {
  type: string;
  layer: string;
  groups: [code: number, value: number][];
}

export const valuesOf = ({ groups }: Entity, wanted: number): number[] =>
  groups.flatMap(([code, value]) => (code === wanted ? value : []));

/** By hand, since dxf-parser never returns from some damaged files, and prints warnings to standard output. */
export function dxfEntities(text: string): { entities: Entity[]; unitCode?: number } {
  const lines = text.trim().split(/\r\n|\r|\n/);
  const entities: Entity[] = [];
  let [section, type, variable] = ['', '', ''];
  let unitCode: number | undefined;
  for (let at = 0; at + 1 < lines.length && type !== 'EOF'; at += 2) {
    const [code, value] = [Number(lines[at]), lines[at + 1].trim()];
    const isNumeric = code >= 10 && code < 100;
    if (!Number.isInteger(code) || (isNumeric && section === 'ENTITIES' && !Number.isFinite(Number(value || 'x')))) {
      throw new InputError(`This DXF is damaged near line ${at + 1}.`);
    }
    if (code === 0) type = value;
    if (code === 0 && value === 'ENDSEC') section = '';
    if (code === 2 && type === 'SECTION' && !section) section = value;
    if (code === 9) variable = value;
    if (code === 70 && section === 'HEADER' && variable === '$INSUNITS') unitCode = Number(value);
    if (section !== 'ENTITIES' || type === 'SECTION') continue;
    if (code === 0 && value !== 'VERTEX') entities.push({ type, layer: '0', groups: [] });
    if (entities.length > MAX_ENTITIES) throw new InputError(`A drawing may have at most ${MAX_ENTITIES} entities.`);
    const entity = entities.at(-1);
    // A polyline's own point is only its elevation.
    if (!entity || (type === 'POLYLINE' && (code === 10 || code === 20))) continue;
    if (code === 8) entity.layer = value;
    else if (isNumeric || code === 230) entity.groups.push([code, Number(value)]);
  }
  if (section === 'ENTITIES') throw new InputError('This DXF is cut short.');
  return { entities, unitCode };
}
