import { useMemo } from 'react';
import { changeLaw, setLift, setSpan } from '../../../../core/motion/edits';
import { segmentFactors } from '../../../../core/motion/factors';
import type { Motion } from '../../../../core/motion/motion';
import { liftOf } from '../../../../core/motion/reshape';
import type { Segment } from '../../../../core/motion/segment';
import { rounded } from '../../../../core/units';
import { t } from '../../../i18n';
import { Select } from '../../../parts/choices';
import { NumberField } from '../../../parts/fields';
import { factorText, lawNames } from './laws';
import { retried } from './retried';
import { SegmentDetails } from './SegmentDetails';

interface SegmentRowProps {
  segments: Segment[];
  index: number;
  endsAt: number;
  unit: string;
  motion?: Motion;
  comesBack: boolean;
  chosen: boolean;
  onChoose: () => void;
  onChange: (segments: Segment[]) => unknown;
  /** For an edit that has no field in which to show a refusal. */
  perform: (change: () => Segment[], nowChosen: number) => void;
}

/** None for a formula that came faulty in a file. */
function liftIfAny(segment: Segment): number | undefined {
  try {
    return liftOf(segment);
  } catch {
    return undefined;
  }
}

export function SegmentRow({
  segments,
  index,
  endsAt,
  unit,
  motion,
  comesBack,
  chosen,
  onChoose,
  onChange,
  perform,
}: SegmentRowProps) {
  const [segment, number] = [segments[index], index + 1];
  const lift = motion ? motion.lifts[index] / motion.scale : liftIfAny(segment);
  const factors = useMemo(() => motion && segmentFactors(motion, index), [motion, index]);
  const typed = (field: string, change: (segments: Segment[]) => Segment[]) =>
    onChange(retried(`${field} ${index}`, segments, change));
  const replace = (next: Segment) =>
    typed('details', (before) => {
      const nextLift = liftOf(next);
      return (
        lift === undefined ? before : setLift(setSpan(before, index, next.span), index, nextLift, comesBack)
      ).with(index, next);
    });
  return (
    <>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only notices that one of its controls has the focus. */}
      <div className="segment" aria-current={chosen} onFocus={onChoose}>
        <button type="button" aria-label={t('Segment {number}', { number })} onClick={onChoose}>
          {number}
        </button>
        <Select
          bare
          label={t('Segment {number}: law', { number })}
          value={segment.law}
          options={Object.entries(lawNames()).map(([value, label]) => ({ value: value as Segment['law'], label }))}
          onChange={(law) => perform(() => changeLaw(segments, index, law, comesBack), index)}
        />
        <NumberField
          bare
          positive
          label={t('Segment {number}: span', { number })}
          unit="°"
          decimals={3}
          value={segment.span}
          onChange={(span) => typed('span', (before) => setSpan(before, index, span))}
        />
        <NumberField
          bare
          label={t('Segment {number}: lift', { number })}
          unit={unit}
          step={unit === 'in' ? 0.05 : 1}
          value={lift}
          onChange={(lift) => typed('lift', (before) => setLift(before, index, lift, comesBack))}
        />
        <span className="muted">{rounded(endsAt, 1)}°</span>
        <span className="muted">{factorText(factors?.v)}</span>
        <span className="muted">{factorText(factors?.a)}</span>
      </div>
      {chosen && (
        <div className="segment-details">
          <SegmentDetails segment={segment} unit={unit} onChange={replace} />
        </div>
      )}
    </>
  );
}
