import type { Design } from '../../../core/design/schema';
import { type CamTable, camTable, type TableFormatName } from '../../../core/servo/cam-table';
import { machineOf } from '../../../core/servo/machine';
import { soundPlan } from '../../../core/servo/plan';
import { answer } from '../../parts/answer';

export function masterSlave(input: {
  design: Design;
  index: number;
  format: TableFormatName;
  points?: number;
}): CamTable {
  return camTable(soundPlan(machineOf(input.design)).machine.axes[input.index], input.format, input.points);
}

answer(masterSlave);
