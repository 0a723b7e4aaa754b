import type { Design } from '../../../core/design/schema';
import { machineOf } from '../../../core/servo/machine';
import { soundPlan } from '../../../core/servo/plan';
import { type MethodFigures, methodFigures } from '../../../core/servo/report';
import { answer } from '../../parts/answer';

export function tableFigures({ design, index }: { design: Design; index: number }): MethodFigures[] {
  const { machine } = soundPlan(machineOf(design));
  return methodFigures(machine, machine.axes[index]);
}

answer(tableFigures);
