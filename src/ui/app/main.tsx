import './tokens.css';
import './base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { hasEdits, openModel } from '../state/draft';
import { followSelection } from '../state/drawing';
import { useLab } from '../state/store';
import { startTheme } from '../state/theme';
import { App } from './App';
import { runShortcut } from './commands';
import { EXAMPLES } from './examples';

startTheme();
useLab.subscribe(followSelection);
openModel(EXAMPLES[0].name, EXAMPLES[0].source);

// Capturing, so that the editor does not take the keys first.
addEventListener('keydown', runShortcut, { capture: true });
addEventListener('beforeunload', (event) => {
  if (hasEdits(useLab.getState().draft)) event.preventDefault();
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
