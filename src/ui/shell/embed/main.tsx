// The page for lecture notes. It keeps no draft and no history, so any number can stand side by side.
import '../tokens.css';
import '../base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { openLink, readSettings } from '../../features/sharing';
import { messageOf } from '../../state/asking';
import { COMMANDS, registerCommands, runShortcut } from '../../state/commands';
import { showDocument } from '../../state/draft';
import { followSelection } from '../../state/drawing';
import { useApp } from '../../state/store';
import { startTheme, useTheme } from '../../state/theme';
import { Embed, Failure } from './Embed';

const { editor, theme, tabs } = readSettings(location.search);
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
        <Embed editor={editor} tabs={tabs} onReset={() => showDocument(linked)} />
      </StrictMode>,
    );
  } catch (error) {
    root.render(<Failure message={messageOf(error)} />);
  }
}

// Opening a file would make a draft, and there is no palette.
registerCommands([{ ...COMMANDS.palette, when: () => false }]);
useApp.subscribe(followSelection);
addEventListener('keydown', runShortcut, { capture: true });
addEventListener('hashchange', open);
void open();
