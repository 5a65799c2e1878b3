// The page for lecture notes. It keeps no draft and no history, so any number can stand side by side.
import '../../app/tokens.css';
import '../../app/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { COMMANDS, registerCommands, runShortcut } from '../../app/commands';
import { messageOf } from '../../state/asking';
import { showDocument } from '../../state/draft';
import { followSelection } from '../../state/drawing';
import { useLab } from '../../state/store';
import { startTheme, useTheme } from '../../state/theme';
import { openLink } from '../link/open-link';
import { Embed, Failure } from './Embed';
import { readSettings } from './settings';

const { editor, theme } = readSettings(location.search);
const root = createRoot(document.getElementById('root') as HTMLElement);

if (theme === 'system') {
  startTheme();
} else {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

async function open(): Promise<void> {
  try {
    const linked = await openLink(location.hash.slice(1));
    showDocument(linked);
    root.render(
      <StrictMode>
        <Embed editor={editor} onReset={() => showDocument(linked)} />
      </StrictMode>,
    );
  } catch (error) {
    root.render(<Failure message={messageOf(error)} />);
  }
}

// Opening a file would make a draft, and there is no palette.
registerCommands([{ ...COMMANDS.palette, when: () => false }]);
useLab.subscribe(followSelection);
addEventListener('keydown', runShortcut, { capture: true });
addEventListener('hashchange', open);
void open();
