// How an embed looks. The query holds it, so the fragment is that of any link.
const EDITOR_MODES = ['none', 'readonly', 'editable'] as const;
const THEMES = ['system', 'light', 'dark'] as const;

export interface EmbedSettings {
  readonly editor: (typeof EDITOR_MODES)[number];
  readonly theme: (typeof THEMES)[number];
  /** The link's own tab is shown besides. */
  readonly tabs?: readonly string[];
}

export function readSettings(query: string): EmbedSettings {
  const given = new URLSearchParams(query);
  return {
    editor: EDITOR_MODES.find((mode) => mode === given.get('editor')) ?? 'none',
    theme: THEMES.find((theme) => theme === given.get('theme')) ?? 'system',
    tabs: given.get('tabs')?.split(','),
  };
}

export function embedPage({ editor, theme, tabs }: EmbedSettings): string {
  const chosen = Object.entries({ editor, theme, ...(tabs && { tabs: tabs.join() }) }).filter(
    ([, value]) => value !== 'none' && value !== 'system',
  );
  return chosen.length > 0 ? `embed.html?${new URLSearchParams(chosen)}` : 'embed.html';
}

export function iframeSnippet(address: string, title: string, height: number): string {
  const quote = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<iframe src="${quote(address)}" title="${quote(title)}" width="100%" height="${height}" style="border:0" loading="lazy"></iframe>`;
}
