import '../sharing/controls/controls.css';
import { FolderOpen, Link, Moon, Play, Presentation, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { Shelves } from '../gallery/Shelves';
import { FILE_COMMANDS, SHARE } from '../sharing/commands';
import { Dialogs } from '../sharing/controls/Dialogs';
import { FilesMenu } from '../sharing/controls/FilesMenu';
import { SaveStatus } from '../sharing/controls/SaveStatus';
import { PRESENT } from '../sharing/presenting';
import { useLab } from '../state/store';
import { toggleTheme, useTheme } from '../state/theme';
import { IconButton } from '../views/shared/controls';
import { COMMANDS, commandHint, shortcutLabel } from './commands';
import { Help } from './Help';

export function Header(): ReactElement {
  const dark = useTheme() === 'dark';
  const presenting = useLab((state) => state.presenting);
  const { open } = FILE_COMMANDS;
  const { check } = COMMANDS;
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={26} height={26} />
        <span className="wide-only">Fixpoint Lab</span>
      </h1>
      <Shelves />
      <button type="button" className="button quiet roomy-only" title={commandHint(open)} onClick={open.run}>
        <FolderOpen /> Open
      </button>
      <FilesMenu />
      <SaveStatus />
      <button type="button" className="button primary" title={commandHint(check)} onClick={check.run}>
        <Play /> Check <kbd aria-hidden>{shortcutLabel(check)}</kbd>
      </button>
      <button type="button" className="button quiet" title={commandHint(SHARE)} onClick={SHARE.run}>
        <Link /> <span className="wide-only">Share</span>
      </button>
      <IconButton
        label="Present"
        className="button quiet icon roomy-only"
        title={commandHint(PRESENT)}
        aria-pressed={presenting}
        icon={Presentation}
        onClick={PRESENT.run}
      />
      <IconButton label={dark ? 'Light theme' : 'Dark theme'} icon={dark ? Sun : Moon} onClick={toggleTheme} />
      <Help />
      <Dialogs />
    </header>
  );
}
