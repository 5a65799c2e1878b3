import { Command as CommandIcon } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { type ReactElement, Suspense } from 'react';
import { COMMANDS, commandHint, VIEW_COMMANDS } from '../state/commands';
import { showTab, toggleView } from '../state/selection';
import { useApp, VIEWS } from '../state/store';
import { Boundary } from '../widgets/Boundary';
import { IconButton, Switch } from '../widgets/controls';
import { TABS } from './tabs';

const VIEW_LABELS = { graph: 'Graph', bdd: 'BDD', charts: 'Chart' } as const;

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

export function TabbedViews(): ReactElement {
  const wanted = useApp((state) => state.tab);
  const shown = TABS.find(({ id }) => id === wanted) ?? TABS[0];
  return (
    <Tabs.Root className="tabs" value={shown.id} onValueChange={showTab}>
      <div className="tab-bar">
        <Tabs.List className="tab-list" aria-label="Views">
          {TABS.map(({ id, title }) => (
            <Tabs.Trigger key={id} className="tab" value={id}>
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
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
