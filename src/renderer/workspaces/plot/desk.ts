import * as z from 'zod';
import { create } from 'zustand';
import { MAX_NAME } from '../../../core/design/fields';
import { hpglSource, MAX_HPGL_BYTES } from '../../../core/plotting/hpgl/read';
import { changed, PLOTTERS, type Plotter, plotterSchema, SIMULATED } from '../../../core/plotting/profile';
import { type Sheet, sheetSchema } from '../../../core/plotting/settings';
import { validate } from '../../../core/validate';
import { api } from '../../api';
import { readBytes } from '../../parts/files';
import { currentDesign, setField } from '../../state/design';

/** What the Plot workspace keeps apart from the design. */
interface Desk {
  port: string;
  /** The profile that was chosen, and the settings as they are now. */
  profile: string;
  plotter: Plotter;
  onlyPen?: number;
  /** An HP-GL file that is shown in place of the cam, with a sheet of its own. */
  file?: { name: string; source: string; fit: boolean; sheet: Sheet };
}

export const USUAL_SHEET: Sheet = validate(sheetSchema, {}, 'The sheet');
const [[profile, plotter]] = Object.entries(PLOTTERS);

export const useDesk = create<Desk>(() => ({ port: 'sim:hpgl', profile, plotter }));

const keptSchema = z.object({ port: z.string(), profile: z.string(), plotter: plotterSchema });

/** Resolves once the port and the plotter are as they were left; from then on they are kept. */
export const deskRestored: Promise<void> = api.library.preferences().then(
  ({ plot }) => {
    useDesk.setState(keptSchema.safeParse(plot).data ?? {});
    useDesk.subscribe(({ port, profile, plotter }, before) => {
      if (port === before.port && plotter === before.plotter && profile === before.profile) return;
      api.library.prefer({ plot: { port, profile, plotter } }).catch(() => {});
    });
  },
  () => {},
);

export function choosePort(port: string): void {
  const [suited, { plotter }] = [PLOTTERS[SIMULATED[port]], useDesk.getState()];
  const serves = !suited || (['device', 'axes', 'model'] as const).every((field) => suited[field] === plotter[field]);
  useDesk.setState(serves ? { port } : { port, profile: SIMULATED[port], plotter: suited });
}

export function choosePlotter(profile: string, plotter: Plotter): void {
  useDesk.setState({ profile, plotter });
  // A real port is never chosen for the user; another simulated machine may be.
  if (!Object.hasOwn(SIMULATED, useDesk.getState().port)) return;
  const alike = Object.keys(SIMULATED).filter((port) => {
    const { device, axes } = PLOTTERS[SIMULATED[port]];
    return device === plotter.device && axes === plotter.axes;
  });
  useDesk.setState({ port: alike.find((port) => PLOTTERS[SIMULATED[port]].model === plotter.model) ?? alike[0] });
}

/** Throws what is wrong with the change, for its field to show. */
export function changePlotter(change: Partial<Plotter>): void {
  useDesk.setState(({ plotter }) => ({ plotter: changed(plotter, change) }));
}

export function changeSheet(change: Partial<Sheet>): string | undefined {
  const { file } = useDesk.getState();
  const fields = Object.entries({ ...(file?.sheet ?? currentDesign().sheet), ...change });
  const sheet = validate(
    sheetSchema,
    Object.fromEntries(fields.filter(([, value]) => value !== undefined)),
    'The sheet',
  );
  if (!file) return setField('sheet', sheet);
  useDesk.setState({ file: { ...file, sheet } });
  return undefined;
}

export async function takeFile(file: File): Promise<void> {
  const source = hpglSource(await readBytes(file, MAX_HPGL_BYTES));
  const sheet = { ...USUAL_SHEET, paper: currentDesign().sheet?.paper };
  useDesk.setState({ file: { name: file.name.slice(-MAX_NAME), source, fit: false, sheet }, onlyPen: undefined });
}
