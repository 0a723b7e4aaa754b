import { createRoot } from 'react-dom/client';
import './parts/theme.css';
import './parts/layout.css';
import './parts/controls.css';
import './parts/readouts.css';
import { App } from './app/App';
import { applyPreferences } from './state/preferences';

await applyPreferences();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
