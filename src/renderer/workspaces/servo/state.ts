import { current } from 'immer';
import { useMemo } from 'react';
import { create } from 'zustand';
import type { Design } from '../../../core/design/schema';
import { InputError, Refusal } from '../../../core/errors';
import { type Machine, machineOf, type ServoProblem, servoOf } from '../../../core/servo/machine';
import { type Plan, planOf } from '../../../core/servo/plan';
import type { Servo } from '../../../core/servo/settings';
import { edit, useDesign } from '../../state/design';

/** Edits the design's drives, giving it its first axis if it has none. */
export const editServo = (change: (servo: Servo, design: Design) => unknown): string | undefined =>
  edit((draft) => {
    draft.servo ??= servoOf(current(draft));
    change(draft.servo, draft);
  });

const useChoice = create(() => ({ index: 0 }));
export const chooseAxis = (index: number): void => useChoice.setState({ index });

export interface Study {
  design: Design;
  servo: Servo;
  /** The axis that the panels are about. */
  index: number;
  /** Missing while the axes make no machine. */
  drawn?: Machine;
  /** Missing as well while the cycle cannot be re-timed. */
  plan?: Plan;
  problems: ServoProblem[];
}

function studyOf(design: Design): Omit<Study, 'index'> {
  const servo = servoOf(design);
  let drawn: Machine | undefined;
  try {
    drawn = machineOf(design, servo);
    const plan = planOf(drawn);
    return { design, servo, drawn, plan, problems: plan.problems };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Refusal)) throw error;
    return {
      design,
      servo,
      drawn,
      problems: [{ kind: 'servo', severity: 'error', from: 0, to: 0, message: error.message, axes: [] }],
    };
  }
}

export function useStudy(): Study {
  const design = useDesign();
  const study = useMemo(() => studyOf(design), [design]);
  const index = useChoice((choice) => Math.min(choice.index, study.servo.axes.length - 1));
  return { ...study, index };
}
