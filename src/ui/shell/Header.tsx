import { FolderOpen, GraduationCap, LayoutGrid, Link, Moon, Play, Presentation, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { FILE_COMMANDS, FilesMenu, SaveStatus, SHARE } from '../features/sharing';
import { COMMANDS, commandHint, shortcutLabel } from '../state/commands';
import { BROWSE_COMMANDS } from '../state/dialogs';
import { FIRST_EXAMPLE } from '../state/first-example';
import { useApp } from '../state/store';
import { toggleTheme, useTheme } from '../state/theme';
import { IconButton } from '../widgets/controls';
import { Dialogs } from './Dialogs';
import { Help } from './Help';
import { PRESENT } from './presenting';

export function Header(): ReactElement {
  const dark = useTheme() === 'dark';
  const presenting = useApp((state) => state.presenting);
  const isFirstExample = useApp(({ draft }) => draft.source === FIRST_EXAMPLE.source);
  const { open } = FILE_COMMANDS;
  const { examples, lessons } = BROWSE_COMMANDS;
  const { check } = COMMANDS;
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={26} height={26} />
        <span className="wide-only">Fixpoint Lab</span>
      </h1>
      <button type="button" className="button quiet" title={commandHint(examples)} onClick={examples.run}>
        <LayoutGrid className="roomy-only" /> Examples
      </button>
      <button type="button" className="button quiet roomy-only" title={commandHint(lessons)} onClick={lessons.run}>
        <GraduationCap /> Lessons
      </button>
      <button type="button" className="button quiet roomy-only" title={commandHint(open)} onClick={open.run}>
        <FolderOpen /> Open
      </button>
      <FilesMenu />
      <SaveStatus />
      {isFirstExample && (
        <p className="tagline">A model checker: it tests a design’s properties on every run, and shows why.</p>
      )}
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
