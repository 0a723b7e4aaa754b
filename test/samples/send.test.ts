import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { millProfile } from '../../src/core/link/profile';
import { SimulatedGrbl } from '../../src/main/link/drivers/grbl/simulator';
import { SimulatedControl } from '../../src/main/link/drivers/tape/simulator';
import { programFile } from '../../src/main/link/mills/program-file';
import { prepareSend } from '../../src/main/link/mills/send';
import { useQuickClock } from '../support/clock';
import { rigFor } from '../support/faults';
import { blocksIn } from '../support/mills';

const FOLDER = resolve(import.meta.dirname, '../../../shared/samples/gcode');
const prepared = async (name, profile) => prepareSend(await programFile(`${FOLDER}/${name}`), millProfile(profile));

describe.skipIf(!existsSync(FOLDER))('published programs', () => {
  beforeEach(useQuickClock);

  test.each([
    ['fanuc0m.nc', 'fanuc'],
    ['haas_o00094.nc', 'haas'],
    ['inch_profile_o0.nc', 'haas'],
  ])('%s arrives at a %s block for block', async (name, control) => {
    const rig = rigFor((wire) => new SimulatedControl(wire, { holdEvery: () => 150 }));
    expect((await rig.run((await prepared(name, { control })).job())).outcome).toBe('done');
    expect(blocksIn(rig.machine.view().text)).toEqual(blocksIn(readFileSync(`${FOLDER}/${name}`, 'latin1')));
  });

  test('a Siemens program passes unchanged to a control that is not checked', async () => {
    let text = '';
    const rig = rigFor(() => ({ receive: (bytes) => (text += bytes) }));
    await rig.run((await prepared('sinumerik840d.nc', { control: 'other', start: 'now', baud: 38_400 })).job());
    expect(text).toBe(readFileSync(`${FOLDER}/sinumerik840d.nc`, 'latin1'));
  });

  test.each([
    ['fanuc0m.nc', 'fanuc haas'],
    ['haas_o00094.nc', 'fanuc haas'],
    ['inch_profile_o0.nc', 'fanuc haas'],
    // Its X160 is 0.160 mm to the others, and its arcs then do not close.
    ['fusion_1076_light_holes.nc', 'grbl'],
    ['sketchucam_r_arcs.gcode', 'fanuc haas grbl'],
    ['linuxcnc_cds.ngc', 'fanuc haas'],
    ['linuxcnc_boat-xyzac.ngc', 'fanuc haas'],
    ['sinumerik840d.nc', ''],
  ])('%s is sent to [%s], and refused elsewhere with its line', async (name, takers) => {
    for (const control of ['fanuc', 'haas', 'grbl']) {
      const { preflight, job } = await prepared(name, { control, baud: 115_200, overrun: 200 });
      expect(preflight.ok, `${control}: ${JSON.stringify(preflight.remarks[0])}`).toBe(takers.includes(control));
      if (!preflight.ok) expect(preflight.remarks[0].line).toBeGreaterThan(0);
      else {
        const rig = rigFor((wire) =>
          control === 'grbl'
            ? new SimulatedGrbl(wire, { speed: 1000 })
            : new SimulatedControl(wire, { holdEvery: () => Infinity }),
        );
        expect(await rig.run(job())).toMatchObject({ outcome: 'done' });
      }
    }
  });
});
