import { takeForGrading } from '../features/grading';
import { openLesson } from '../features/lessons';
import { registerCommands } from '../state/command-registry';
import { BROWSE_COMMANDS, GRADE } from '../state/dialogs';
import { PRESENT, WHILE_PRESENTING } from './presenting';
import './tokens.css';
import './base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startSharing } from '../features/sharing';
import { runShortcut } from '../state/commands';
import { followSelection } from '../state/drawing';
import { useApp } from '../state/store';
import { startTheme } from '../state/theme';
import { App } from './App';

startTheme();
registerCommands([...Object.values(BROWSE_COMMANDS), GRADE, PRESENT, ...WHILE_PRESENTING]);
useApp.subscribe(followSelection);

// Capturing, so that the editor does not take the keys first.
addEventListener('keydown', runShortcut, { capture: true });

void startSharing({ openLesson, takeForGrading }).then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
