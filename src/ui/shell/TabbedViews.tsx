import { ChevronDown, Command as CommandIcon } from 'lucide-react';
import { DropdownMenu, Tabs } from 'radix-ui';
import { type MouseEvent, type ReactElement, Suspense, useState } from 'react';
import { VIEWS } from '../../services/files';
import { COMMANDS, commandHint, VIEW_COMMANDS } from '../state/commands';
import { hasPlaces } from '../state/has-places';
import { showTab, toggleView } from '../state/selection';
import { type AppState, languageOf, useApp } from '../state/store';
import { FIRST_TABS } from '../state/tabs';
import { Boundary } from '../widgets/Boundary';
import { IconButton, Switch } from '../widgets/controls';
import { TABS } from './tabs';

const VIEW_LABELS = { graph: 'Graph', bdd: 'BDD', charts: 'Charts' } as const;

function ViewSwitches(): ReactElement[] {
  const views = useApp((state) => state.views);
  return VIEWS.map((view) => (
    <Switch
      key={view}
      on={views.includes(view)}
      hint={commandHint(VIEW_COMMANDS[view])}
      onChange={() => toggleView(view)}
    >
      {VIEW_LABELS[view]}
    </Switch>
  ));
}

/** The tab that suits the open model beyond the first three. */
function applyingTab({ draft }: AppState): string | undefined {
  if (languageOf(draft) === 'cell') return 'modules';
  return hasPlaces(draft.source) ? 'draw' : undefined;
}

function MoreTabs({ tabs }: { readonly tabs: typeof TABS }): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="tab more" aria-label="More views">
        More <ChevronDown />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup menu" align="start" sideOffset={4} collisionPadding={8}>
          {tabs.map(({ id, title }) => (
            <DropdownMenu.Item key={id} className="menu-item" onSelect={() => showTab(id)}>
              {title}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** Whoever clicks a tab and then presses → means the next step, not the next tab. */
function focusViewAfterPointer({ detail, currentTarget }: MouseEvent): void {
  if (detail === 0) return;
  document.getElementById(currentTarget.getAttribute('aria-controls') ?? '')?.focus({ preventScroll: true });
}

export function TabbedViews(): ReactElement {
  const wanted = useApp((state) => state.tab);
  const shown = TABS.find(({ id }) => id === wanted) ?? TABS[0];
  const applying = useApp(applyingTab);
  const [visited, setVisited] = useState(FIRST_TABS);
  if (!visited.includes(shown.id)) setVisited([...visited, shown.id]);
  const listed = TABS.filter(({ id }) => visited.includes(id) || id === applying || id === shown.id);
  return (
    <Tabs.Root className="tabs" value={shown.id} onValueChange={showTab}>
      <div className="tab-bar">
        <Tabs.List className="tab-list" aria-label="Views">
          {listed.map(({ id, title }) => (
            <Tabs.Trigger key={id} className="tab" value={id} onClick={focusViewAfterPointer}>
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {listed.length < TABS.length && <MoreTabs tabs={TABS.filter((tab) => !listed.includes(tab))} />}
        <div className="view-switches">{shown.id === 'explain' && <ViewSwitches />}</div>
        <IconButton
          label="Commands"
          title={commandHint(COMMANDS.palette)}
          icon={CommandIcon}
          onClick={COMMANDS.palette.run}
        />
      </div>
      <Tabs.Content key={shown.id} className="tab-content" value={shown.id} tabIndex={-1}>
        <Boundary>
          <Suspense fallback={<div className="pane" />}>
            <shown.Content />
          </Suspense>
        </Boundary>
      </Tabs.Content>
    </Tabs.Root>
  );
}
