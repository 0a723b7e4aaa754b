import { useEffect, useRef, useState } from 'react';
import type { Design } from '../../core/design/schema';
import { unsolvedIn } from '../../core/design/solutions';
import { InputError } from '../../core/errors';
import { withField } from '../../core/fields/dimensions';
import { valueAt } from '../../core/fields/field';
import { verbatim } from '../../core/message/message';
import { Unsolved } from '../../core/motion/optimal';
import { useWorker } from '../parts/useWorker';
import { assess } from './assess';
import { complete, useDesign, useDesignState } from './design';
import { type Per, usePer } from './rates';

/** The design with only the new solutions put in, so that its other parts stay the objects that they were. */
const withSolutionsOf = (design: Design, solved: Design): Design =>
  unsolvedIn(design).reduce(
    (made, { path }) => withField(made, `${path}.solution`, valueAt(solved, `${path}.solution`)),
    design,
  );

/** Keeps the open design's optimal laws solved. It draws nothing. */
export function Solver(): null {
  const [design, per] = [useDesign(), usePer()];
  /** What the views showed when the last question was asked. If that has changed, its answer is too old to show. */
  const shown = useRef<Design>(undefined);
  const [asked, ask] = useState<{ design: Design; per: Per }>();
  const { result, error, busy } = useWorker('design.solve', asked);
  useEffect(() => {
    if (busy || unsolvedIn(design).length === 0) return;
    const solved = asked && !error && result && 'solved' in result && withSolutionsOf(asked.design, result.solved);
    if (asked?.design !== design || asked.per !== per) {
      // A drag has moved on. The views follow it one answer behind.
      const { good } = useDesignState.getState();
      if (solved && shown.current === good && !assess(solved).fault) useDesignState.setState({ good: solved });
      shown.current = useDesignState.getState().good;
      ask({ design, per });
    } else if (solved) {
      complete(solved);
    } else {
      const refusal =
        !error && result && 'reason' in result ? result : { reason: verbatim(error ?? ''), field: undefined };
      const [fault, assessment] = [new InputError(refusal.reason, refusal.field), assess(design)];
      if (assessment.fault instanceof Unsolved || (fault.field && assessment.fault?.field === fault.field))
        assessment.fault = fault;
      useDesignState.setState({ fault });
    }
  }, [design, per, asked, result, error, busy]);
  return null;
}
