import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { VIEWS } from '../../../../services/files';
import type { ModelDocument } from '../../../state/document';
import { useApp, type ViewName } from '../../../state/store';
import { FIRST_TABS, TAB_TITLES } from '../../../state/tabs';
import { Segments, Switch } from '../../../widgets/controls';
import { type EmbedSettings, embedPage, iframeSnippet } from '../link/embed-settings';
import { writeLink } from '../link/link';
import { pageAddress } from '../link/open-link';

const VIEW_TITLES: Readonly<Record<ViewName, string>> = { graph: 'Graph', bdd: 'BDD', charts: 'Charts' };
const EDITOR_TITLES = { none: 'Hidden', readonly: 'Read-only', editable: 'Editable' } as const;
const THEME_TITLES = { system: 'The reader’s', light: 'Light', dark: 'Dark' } as const;

interface EmbedOptionsProps {
  readonly document: ModelDocument;
  /** Shows the snippet. */
  readonly children: (snippet: string) => ReactNode;
}

export function EmbedOptions({ document, children }: EmbedOptionsProps): ReactElement {
  const [settings, setSettings] = useState<EmbedSettings>({ editor: 'none', theme: 'system' });
  const [views, setViews] = useState<readonly ViewName[]>(() => useApp.getState().views.slice(0, 2));
  const [fragment, setFragment] = useState<string>();
  useEffect(() => {
    let wanted = true;
    writeLink({ ...document, moment: { ...document.moment, views } }).then(
      (written) => wanted && setFragment(written),
      () => setFragment(undefined),
    );
    return () => {
      wanted = false;
    };
  }, [document, views]);
  const tabs = settings.tabs ?? FIRST_TABS;
  const address = pageAddress(embedPage(settings), fragment ?? '');
  const height = 560 + (views.length > 2 ? 240 : 0) + (settings.editor === 'none' ? 0 : 220);
  return (
    <>
      <fieldset className="embed-choice">
        <legend>Views</legend>
        {VIEWS.map((view) => (
          <Switch
            key={view}
            on={views.includes(view)}
            hint="Shown under the stepper"
            onChange={(on) => setViews(VIEWS.filter((other) => (other === view ? on : views.includes(other))))}
          >
            {VIEW_TITLES[view]}
          </Switch>
        ))}
      </fieldset>
      <fieldset className="embed-choice">
        <legend>Tabs</legend>
        {Object.entries(TAB_TITLES).map(([id, title]) => (
          <Switch
            key={id}
            on={tabs.includes(id)}
            hint="The reader can go to it"
            onChange={(on) =>
              setSettings({ ...settings, tabs: on ? [...tabs, id] : tabs.filter((other) => other !== id) })
            }
          >
            {title}
          </Switch>
        ))}
      </fieldset>
      <fieldset className="embed-choice">
        <legend>Text</legend>
        <Segments
          label="The model’s text"
          value={settings.editor}
          options={EDITOR_TITLES}
          onChange={(editor) => setSettings({ ...settings, editor })}
        />
      </fieldset>
      <fieldset className="embed-choice">
        <legend>Theme</legend>
        <Segments
          label="Theme"
          value={settings.theme}
          options={THEME_TITLES}
          onChange={(theme) => setSettings({ ...settings, theme })}
        />
      </fieldset>
      {fragment && children(iframeSnippet(address, document.name, height))}
      <a href={address} target="_blank" rel="noopener">
        Preview
      </a>
    </>
  );
}
