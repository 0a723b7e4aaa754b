import { ArrowDown, ArrowUp, FlipHorizontal2, Merge, Plus, Scale, Split, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { changeLaw, insert, merge, mirror, remove, reorder, split } from '../../../../core/motion/edits';
import { LAW_NAMES } from '../../../../core/motion/laws';
import type { Motion } from '../../../../core/motion/motion';
import type { Segment } from '../../../../core/motion/segment';
import { t } from '../../../i18n';
import { IconButton } from '../../../parts/buttons';
import { Spacer, Toolbar } from '../../../parts/layout';
import { toast, toastError } from '../../../parts/toasts';
import { LawPicker } from './LawPicker';
import './motion.css';
import { SegmentRow } from './SegmentRow';

interface MotionEditorProps {
  segments: Segment[];
  /** May return the reason for refusing them, as `edit` does. */
  onChange: (segments: Segment[]) => unknown;
  /** Of lift. */
  unit: string;
  /** Built from the segments, where it can be: it gives each one's peak factors. */
  motion?: Motion;
  /** The lifts need not cancel, as on a drive that indexes. */
  mayAdvance?: boolean;
  /** More controls for the toolbar. */
  children?: ReactNode;
}

/** The list of segments, and the edits that keep it adding up. */
export function MotionEditor({ segments, onChange, unit, motion, mayAdvance, children }: MotionEditorProps) {
  const [chosen, choose] = useState(0);
  const [comparing, setComparing] = useState(false);
  const index = Math.min(chosen, segments.length - 1);
  const [segment, isLast, comesBack] = [segments[index], index === segments.length - 1, !mayAdvance];

  function perform(change: () => Segment[], nowChosen = index): void {
    try {
      const refusal = onChange(change());
      if (typeof refusal === 'string') toast(t(refusal), 'error');
      else choose(nowChosen);
    } catch (error) {
      toastError(error);
    }
  }
  const tool = (label: string, icon: ReactNode, usable: boolean, change: () => Segment[], nowChosen?: number) => (
    <IconButton {...{ label, icon }} disabled={!usable} onClick={() => perform(change, nowChosen)} />
  );
  const inflection = 'inflection' in segment ? segment.inflection : undefined;
  let angle = 0;
  return (
    <section className="motion-editor" aria-label={t('Segments')}>
      <div className="segments">
        <div className="segment heads" aria-hidden="true">
          {['', t('Law'), t('Span'), t('Lift'), t('Ends at'), 'Cv', 'Ca'].map((head) => (
            <span key={head}>{head}</span>
          ))}
        </div>
        {segments.map(({ span }, at) => {
          angle += span;
          const row = { segments, onChange, unit, motion, comesBack, perform };
          return (
            <SegmentRow key={at} {...row} index={at} endsAt={angle} chosen={at === index} onChoose={() => choose(at)} />
          );
        })}
      </div>
      <Toolbar>
        {tool(t('Add a segment'), <Plus />, true, () => insert(segments, index + 1), index + 1)}
        {tool(t('Split in two'), <Split />, true, () => split(segments, index))}
        {tool(t('Merge with the next'), <Merge />, !isLast, () => merge(segments, index))}
        {tool(t('Mirror as the return'), <FlipHorizontal2 />, segment.law !== 'dwell', () => mirror(segments, index))}
        {tool(t('Move earlier'), <ArrowUp />, index > 0, () => reorder(segments, index, index - 1), index - 1)}
        {tool(t('Move later'), <ArrowDown />, !isLast, () => reorder(segments, index, index + 1), index + 1)}
        {tool(t('Remove the segment'), <Trash2 />, segments.length > 1, () => remove(segments, index, comesBack))}
        <IconButton label={t('Compare the laws')} icon={<Scale />} onClick={() => setComparing(true)} />
        <Spacer />
        {children}
      </Toolbar>
      {comparing && (
        <LawPicker
          law={LAW_NAMES.find((name) => name === segment.law)}
          inflection={inflection}
          onChoose={(law) =>
            perform(() =>
              changeLaw(segments, index, law).map((one, at) => (at === index ? { ...one, inflection } : one)),
            )
          }
          onClose={() => setComparing(false)}
        />
      )}
    </section>
  );
}
