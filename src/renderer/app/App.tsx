import { type ComponentType, lazy, Suspense } from 'react';
import { t } from '../i18n';
import { Button } from '../parts/buttons';
import { ErrorBoundary } from '../parts/ErrorBoundary';
import { Notice } from '../parts/readouts';
import { Toasts } from '../parts/toasts';
import { undo, useFault } from '../state/design';
import { closeDialog, useNavigation } from '../state/navigation';
import { usePreferences } from '../state/preferences';
import './app.css';
import { TopBar } from './TopBar';

const WORKSPACE_MODULES = import.meta.glob<{ default: ComponentType }>('../workspaces/*/index.tsx');
const WORKSPACE_VIEWS = Object.fromEntries(
  Object.entries(WORKSPACE_MODULES).map(([path, load]) => [path.split('/')[2], lazy(load)]),
);
const [ExportDialog] = Object.values(
  import.meta.glob<{ default: ComponentType<{ onClose: () => void }> }>('../export/ExportDialog.tsx'),
).map((load) => lazy(load));

/** The Design workspace lists the fault among its problems, and Send does not use the design. */
function FaultBanner() {
  const fault = useFault();
  const workspace = useNavigation((state) => state.workspace);
  if (!fault || workspace === 'design' || workspace === 'send') return null;
  return (
    <Notice tone="error">
      {t('The design cannot be built as it stands.')} {t(fault.message)} <Button onClick={undo}>{t('Undo')}</Button>
    </Notice>
  );
}

export function App() {
  const { workspace, dialog } = useNavigation();
  const language = usePreferences((state) => state.language);
  const View = WORKSPACE_VIEWS[workspace];
  return (
    <div className="app" key={language}>
      <TopBar />
      <main data-behind-dialogs>
        <ErrorBoundary key={workspace}>
          <Suspense>{View && <View />}</Suspense>
        </ErrorBoundary>
        <FaultBanner />
      </main>
      <Suspense>{dialog === 'export' && ExportDialog && <ExportDialog onClose={closeDialog} />}</Suspense>
      <Toasts />
    </div>
  );
}
