// What the Life and Spring panes have in common.
import type { ReactNode } from 'react';
import type { Cam } from '../../../../core/cams/cam';
import { FIGURES, isBroken, type LifeFindings, limitText, valueText } from '../../../../core/dynamics/life/findings';
import { t } from '../../../i18n';
import { Button } from '../../../parts/buttons';
import { Empty } from '../../../parts/layout';
import { ProblemBar } from '../../../parts/ProblemBar';
import { Notice, ToneIcon } from '../../../parts/readouts';
import { assess } from '../../../state/assess';
import { useDesign, useGoodDesign, useUnits } from '../../../state/design';
import { useProblemsWithFixes } from '../../../state/fixes';
import { goTo } from '../../../state/navigation';
import { switchTo } from '../../../state/switches';
import './life.css';

/** Shows its pane once the design is a cam with loads, and until then says what it lacks. */
export function WithLoads({ children }: { children: (cam: Cam) => ReactNode }) {
  const [design, good] = [useDesign(), useGoodDesign()];
  const cam = assess(good).assessed?.cam;
  if (cam?.loads && design.loads) return children(cam);
  return (
    <Empty title={t('Life is worked out only for a cam that has loads.')}>
      {cam && !design.loads ? (
        <Button onClick={() => switchTo({ section: 'loads', on: true })}>{t('Add loads')}</Button>
      ) : (
        <Button onClick={() => goTo('design')}>{t('Go to Design')}</Button>
      )}
    </Empty>
  );
}

export function DesignProblems() {
  const design = useDesign();
  return <ProblemBar problems={useProblemsWithFixes(design)} coverage={assess(design).assessed?.verdict} />;
}

/** `prompt` stands in for the figures until the design asks for them. */
export function FindingsTable({ title, found, prompt }: { title: string; found: LifeFindings; prompt: string }) {
  const units = useUnits();
  const { findings, assumptions, gaps } = found;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: its column scrolls, and holds nothing else that takes focus.
    <section className="findings-table" aria-label={title} tabIndex={0}>
      <h2>{title}</h2>
      {findings.length + gaps.length === 0 && <p className="hint">{prompt}</p>}
      {gaps.map((gap) => (
        <Notice key={t(gap)} tone="warning">
          {t(gap)}
        </Notice>
      ))}
      {findings.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>{t('Figure and source')}</th>
              <th>{t('Result')}</th>
              <th>{t('Limit')}</th>
            </tr>
          </thead>
          <tbody>
            {findings.map((finding) => (
              <tr key={finding.key}>
                <th scope="row">
                  {t(FIGURES[finding.key][0])}
                  <span className="hint">{t(finding.source)}</span>
                </th>
                <td className={isBroken(finding) ? 'tone-warning' : undefined}>{valueText(finding, units)}</td>
                <td>
                  {limitText(finding, units)}{' '}
                  {finding.limit !== undefined && <ToneIcon tone={isBroken(finding) ? 'warning' : 'ok'} />}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {assumptions.length > 0 && <p className="hint">{assumptions.map((each) => t(each)).join(' ')}</p>}
    </section>
  );
}
