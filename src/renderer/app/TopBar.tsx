import { Download, Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import type { ComponentType } from 'react';
import { t } from '../i18n';
import { Button, IconButton } from '../parts/buttons';
import { Select } from '../parts/choices';
import { redo, undo, useDesignState } from '../state/design';
import { goTo, openDialog, useNavigation, WORKSPACES, type WorkspaceName } from '../state/navigation';
import { setLanguage, setTheme, usePreferences } from '../state/preferences';

const [JobStatus] = Object.values(
  import.meta.glob<ComponentType>('../workspaces/send/JobStatus.tsx', { eager: true, import: 'default' }),
);

const workspaceTitles = (): Record<WorkspaceName, string> => ({
  design: t('Design'),
  table: t('Table'),
  mill: t('Mill'),
  plot: t('Plot'),
  send: t('Send'),
  servo: t('Servo'),
});

function History() {
  const canUndo = useDesignState(({ past }) => past.length > 0);
  const canRedo = useDesignState(({ future }) => future.length > 0);
  return (
    <>
      <IconButton label={t('Undo')} icon={<Undo2 />} disabled={!canUndo} onClick={undo} />
      <IconButton label={t('Redo')} icon={<Redo2 />} disabled={!canRedo} onClick={redo} />
    </>
  );
}

export function TopBar() {
  const workspace = useNavigation((state) => state.workspace);
  const { theme, language } = usePreferences();
  return (
    <header className="top-bar">
      <h1 className="unseen">Camwright</h1>
      <div className="top-project" data-behind-dialogs>
        <History />
      </div>
      <nav aria-label={t('Workspaces')}>
        {WORKSPACES.map((name) => (
          <button type="button" key={name} aria-current={name === workspace && 'page'} onClick={() => goTo(name)}>
            {workspaceTitles()[name]}
          </button>
        ))}
      </nav>
      <div className="top-job">{JobStatus && <JobStatus />}</div>
      <div className="top-settings" data-behind-dialogs>
        <Button kind="quiet" icon={<Download />} onClick={() => openDialog('export')}>
          {t('Export')}
        </Button>
        <Select
          bare
          label={t('Language')}
          value={language}
          onChange={setLanguage}
          options={[
            { value: 'en', label: 'EN' },
            { value: 'zh', label: '中文' },
          ]}
        />
        <IconButton
          label={theme === 'dark' ? t('Light theme') : t('Dark theme')}
          icon={theme === 'dark' ? <Sun /> : <Moon />}
          onClick={() => setTheme(theme === 'dark' ? 'light' : 'dark')}
        />
      </div>
    </header>
  );
}
