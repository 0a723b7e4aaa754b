import type { ReactNode } from 'react';
import type { Design } from '../../core/design/schema';
import { t } from '../i18n';
import { Hint } from '../parts/layout';
import { Readout } from '../parts/readouts';
import { usePreferences } from '../state/preferences';
import { camKindNames, followerName } from '../workspaces/design/names';
import './library.css';
import { Thumbnail } from './Thumbnail';

export const timeText = (time: number): string =>
  new Date(time).toLocaleString(usePreferences.getState().language === 'zh' ? 'zh-CN' : undefined, {
    dateStyle: 'medium',
    timeStyle: 'medium',
  });

/** A design at a glance, above what can be done with it. */
export function Preview({ design, children }: { design?: Design; children: ReactNode }) {
  if (!design) return <div className="preview" />;
  const { cam, follower, units, motion } = design;
  return (
    <div className="preview">
      <Thumbnail design={design} />
      <div>
        <Readout label={t('Type')} value={camKindNames()[cam.kind]} />
        {cam.kind !== 'none' && <Readout label={t('Follower')} value={followerName(follower)} />}
        {cam.kind === 'plate' && <Readout label={t('Base radius')} value={cam.baseRadius} unit={units} decimals={3} />}
        {cam.kind === 'barrel' && <Readout label={t('Radius')} value={cam.radius} unit={units} decimals={3} />}
        <Readout label={t('Segments')} value={motion.length} decimals={0} />
      </div>
      {children}
      {design.notes && <Hint>{t(design.notes).slice(0, 300)}</Hint>}
    </div>
  );
}
