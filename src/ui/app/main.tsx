import './tokens.css';
import './base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startSharing } from '../sharing/start';
import { followSelection } from '../state/drawing';
import { useLab } from '../state/store';
import { startTheme } from '../state/theme';
import { App } from './App';
import { runShortcut } from './commands';

startTheme();
useLab.subscribe(followSelection);

// Capturing, so that the editor does not take the keys first.
addEventListener('keydown', runShortcut, { capture: true });

void startSharing().then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
