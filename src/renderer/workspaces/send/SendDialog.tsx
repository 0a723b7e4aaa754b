import { useMemo, useState } from 'react';
import type { SendOptions } from '../../../core/link/profile';
import { serialText } from '../../../core/link/serial';
import { MM_PER } from '../../../core/units';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Toggle } from '../../parts/choices';
import { Dialog } from '../../parts/Dialog';
import { NumberField } from '../../parts/fields';
import { Hint } from '../../parts/layout';
import { Notice } from '../../parts/readouts';
import { useWorker } from '../../parts/useWorker';
import { Remarks } from './Checks';
import { useDesk } from './desk';
import type { Examined, plan } from './work';

interface SendDialogProps {
  examined: Examined;
  /** Makes it a restart, with this line proposed. */
  restartAt?: number;
  onSend: (options: SendOptions) => void;
  onClose: () => void;
}

const startPlanner = () => new Worker(new URL('./plan.worker.ts', import.meta.url), { type: 'module' });

/** The last look before a machine moves: what is doubtful and, for a restart, every block of the approach. */
export function SendDialog({ examined: { program, preflight }, restartAt, onSend, onClose }: SendDialogProps) {
  const { port, profile } = useDesk();
  const [from, setFrom] = useState(restartAt);
  // Typed in the program's own unit, as the heights beside it are written.
  const [height, setHeight] = useState<number>();
  const { units = 'mm' } = preflight;
  const clearance = height === undefined ? undefined : height * MM_PER[units];
  const [force, setForce] = useState(false);
  const input = useMemo(
    () => (from ? { text: program.text, profile, from, clearance } : undefined),
    [program, profile, from, clearance],
  );
  const { result: restart, busy, error } = useWorker<typeof plan>(startPlanner, input);
  const ready = (preflight.ok || force) && !busy && !error;
  const footer = (
    <>
      <Button data-autofocus onClick={onClose}>
        {t('Cancel')}
      </Button>
      <Button kind="primary" disabled={!ready} onClick={() => onSend({ from, clearance, force })}>
        {from ? t('Approve and send') : t('Start sending')}
      </Button>
    </>
  );
  return (
    <Dialog title={from ? t('Restart from a line') : t('Send to the machine')} onClose={onClose} footer={footer}>
      <p>
        <strong>{program.name}</strong>
        {` → ${port}, ${serialText(profile)}`}
      </p>
      {from !== undefined && (
        <>
          <Hint>{t('A control reads ahead of the cut. Restart at or before the block that it was cutting.')}</Hint>
          <NumberField
            label={t('Restart at line')}
            integer
            min={1}
            max={preflight.lines}
            value={from}
            onChange={setFrom}
          />
          <NumberField
            label={t('Cross at Z')}
            unit={units}
            placeholder={t('highest')}
            value={height}
            onChange={setHeight}
            onClear={() => setHeight(undefined)}
          />
          {error && <Notice tone="error">{error}</Notice>}
          {restart && !error && (
            <>
              <p>{t('Before line {line}, these blocks are sent:', { line: restart.line })}</p>
              <pre className="approach">{restart.approach.join('\n')}</pre>
              {restart.amended && (
                <p>
                  {t('Line {line} becomes', { line: restart.amended.line })} <code>{restart.amended.text}</code>
                </p>
              )}
              {restart.notes.map((note) => (
                <Notice key={note} tone="warning">
                  {t(note)}
                </Notice>
              ))}
            </>
          )}
        </>
      )}
      <Remarks remarks={preflight.remarks} />
      {!preflight.ok && (
        <Toggle label={t('I know this control better: send it despite the errors')} value={force} onChange={setForce} />
      )}
    </Dialog>
  );
}
