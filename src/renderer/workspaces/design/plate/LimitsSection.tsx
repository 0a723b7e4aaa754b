import { useState } from 'react';
import { roundedUp } from '../../../../core/units';
import { t } from '../../../i18n';
import { Button } from '../../../parts/buttons';
import { Row, Section } from '../../../parts/layout';
import { Busy } from '../../../parts/readouts';
import { toast, toastError } from '../../../parts/toasts';
import { runInWorker } from '../../../parts/useWorker';
import { currentDesign, edit, useDesignState } from '../../../state/design';
import { LimitFields, limitNames } from '../panel';
import type { Freedom, size } from './sizing';

const startSizing = () => new Worker(new URL('./sizing.worker.ts', import.meta.url), { type: 'module' });

async function resize(freedom: Freedom): Promise<void> {
  const design = currentDesign();
  const found = await runInWorker<typeof size>(startSizing, { design, freedom });
  if (currentDesign() !== design)
    return toast(t('The design changed while it was being sized. Size it again.'), 'warning');
  const radius = roundedUp(found.baseRadius, design.units === 'mm' ? 2 : 3);
  const refusal = edit((draft) => {
    Object.assign(draft.cam, { baseRadius: radius });
    Object.assign(draft.follower, found.follower);
  });
  const values = { radius, units: design.units, limit: limitNames()[found.limitedBy] };
  if (refusal) toast(t(refusal), 'error');
  else toast(t('The smallest base radius is {radius} {units}, set by {limit}.', values));
}

export function LimitsSection() {
  const kind = useDesignState(({ design }) => design.follower.kind);
  const flat = useDesignState(({ design }) => design.follower.tip === 'flat');
  const [busy, setBusy] = useState(false);
  const button = (freedom: Freedom, label: string, title: string) => (
    <Button
      title={title}
      onClick={() => {
        if (busy) return;
        setBusy(true);
        resize(freedom)
          .catch(toastError)
          .finally(() => setBusy(false));
      }}
    >
      {label}
    </Button>
  );
  return (
    <Section title={t('Limits')} aside={busy && <Busy label={t('Sizing')} />}>
      <LimitFields />
      <Row>
        {button('none', t('Size'), t('Find the smallest base radius within the limits'))}
        {kind === 'translating' &&
          !flat &&
          button('place', t('Best offset'), t('Find the offset that allows the smallest cam'))}
        {kind === 'oscillating' && button('place', t('Best pivot'), t('Find the pivot that allows the smallest cam'))}
        {kind === 'oscillating' &&
          !flat &&
          button('arm', t('Pivot and arm'), t('Choose the length of the arm too; the swing in degrees stays the same'))}
      </Row>
    </Section>
  );
}
