import { CONTROLS } from '../../../core/controls';
import { serialText } from '../../../core/link/serial';
import { t } from '../../i18n';
import { Hint } from '../../parts/layout';
import { Busy, type Tone, ToneIcon } from '../../parts/readouts';
import { usePortName } from './shared/port-names';
import { useSend } from './state';
import type { Examined } from './useExamined';

interface ReadinessProps {
  examined: Examined | undefined;
  /** What is being done to the program, and how much of that is done. */
  work?: { label: string; fraction?: number };
  lacksUnit: boolean;
  connected: boolean;
}

/** Whether the program may be sent, what was checked, and where it goes. */
export function Readiness({ examined, work, lacksUnit, connected }: ReadinessProps) {
  const { port, profile } = useSend();
  const portName = usePortName();
  const { label, facts } = CONTROLS[profile.control];
  function verdict(): [Tone, string, string] {
    if (!connected) return ['warning', t('The connection is lost'), t('Nothing can be sent until it is back.')];
    if (!examined) return ['note', t('There is no program to send'), t('You can still receive one from the control.')];
    if (lacksUnit) {
      const question = t('Is this program in millimetres or inches? It does not say. Choose its unit on the left.');
      return ['warning', t('The unit is not known'), question];
    }
    if (!examined.preflight.ok) {
      const why = t('This program may do harm, or this control would misread or reject it. See the checks.');
      return ['error', t('The checks refuse this program'), why];
    }
    if (port === '') return ['warning', t('No port is chosen'), t('Choose the port on the left.')];
    const ready = t('Ready to send to {port} at {line}', { port: portName(port), line: serialText(profile) });
    if (!facts) return ['note', ready, t('The language of this control is not known, so its codes were not checked.')];
    const doubts = examined.preflight.remarks.some(({ severity }) => severity === 'warning');
    const checked = t('Codes, feeds, speeds and offsets were checked for {control}. Your set-up was not.', {
      control: t(label),
    });
    return [doubts ? 'warning' : 'ok', ready, doubts ? t('Read the warnings below before you send it.') : checked];
  }
  if (work) {
    const share = work.fraction === undefined ? '' : ` ${Math.floor(100 * work.fraction)}%`;
    return (
      <div className="send-verdict">
        <Busy label={work.label + share} />
      </div>
    );
  }
  const [tone, title, detail] = verdict();
  return (
    <div className="send-verdict" role={tone === 'error' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <div>
        <strong>{title}</strong>
        <Hint>{detail}</Hint>
      </div>
    </div>
  );
}
