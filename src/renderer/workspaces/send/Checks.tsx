import { clockText } from '../../../core/link/job';
import type { Preflight, Remark } from '../../../core/link/preflight';
import { fixed, MM_PER } from '../../../core/units';
import { t } from '../../i18n';
import { Button } from '../../parts/buttons';
import { Readout, ToneIcon } from '../../parts/readouts';

export function Remarks({ remarks, onShow }: { remarks: Remark[]; onShow?: (line: number) => void }) {
  return (
    <ul className="link-list">
      {remarks.map(({ severity, line, count, message }) => (
        <li key={severity + message}>
          <ToneIcon tone={severity === 'change' ? 'note' : severity} />
          <div>
            {t(message)} {count > 1 && <span className="muted">{`×${count}`}</span>}
          </div>
          {line > 0 &&
            (onShow ? (
              <Button kind="quiet" onClick={() => onShow(line)}>
                {t('Line {line}', { line })}
              </Button>
            ) : (
              t('Line {line}', { line })
            ))}
        </li>
      ))}
    </ul>
  );
}

/** What the program will do, and what its control will make of it. */
export function Checks({ preflight, onShow }: { preflight: Preflight; onShow: (line: number) => void }) {
  const { units = 'mm', extents, tools, feeds, speeds, remarks } = preflight;
  const span = (range: number[] | undefined, scale: number, decimals: number) =>
    range && [...new Set(range.map((value) => fixed(value / scale, decimals)))].join(' … ');
  return (
    <>
      <div className="link-strip" style={{ gap: 0 }}>
        {(['x', 'y', 'z'] as const).map((axis) => (
          <Readout key={axis} label={axis.toUpperCase()} value={span(extents[axis], MM_PER[units], 3)} unit={units} />
        ))}
        <Readout label={t('Tools')} value={tools.map((tool) => `T${tool}`).join(' ') || undefined} />
        <Readout label={t('Feeds')} value={span(feeds, MM_PER[units], 1)} unit={`${units}/min`} />
        <Readout label={t('Spindle speeds')} value={span(speeds, 1, 0)} unit="rpm" />
        <Readout label={t('Time to cut')} value={clockText(preflight.cuttingSeconds)} />
        <Readout label={t('Time to send')} value={clockText(preflight.sendingSeconds)} />
      </div>
      <Remarks remarks={remarks} onShow={onShow} />
    </>
  );
}
