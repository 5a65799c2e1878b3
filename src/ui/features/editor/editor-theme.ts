import type { Theme } from '../../state/theme';
import { editor } from './monaco';

export function designToken(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Monaco wants six hexadecimal digits, and the build shortens colours where it can. */
function colour(name: string): string {
  return designToken(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}

/** Dresses the editor in the page's tokens. */
export function applyEditorTheme(theme: Theme): void {
  editor.defineTheme(`lab-${theme}`, {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      { token: '', foreground: colour('ink') },
      { token: 'comment', foreground: colour('muted') },
      { token: 'section', foreground: colour('accent'), fontStyle: 'bold' },
      { token: 'keyword', foreground: colour('accent') },
      { token: 'temporal', foreground: colour('temporal'), fontStyle: 'bold' },
      { token: 'type', foreground: colour('second') },
      { token: 'constant', foreground: colour('caution') },
    ],
    colors: {
      'editor.background': colour('surface'),
      'editor.foreground': colour('ink'),
      'editor.lineHighlightBackground': colour('raised'),
      'editor.selectionBackground': `${colour('accent')}40`,
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('ink'),
      'editorError.foreground': colour('bad'),
      'editorWarning.foreground': colour('caution'),
      'editorInfo.foreground': colour('accent'),
      'editor.wordHighlightBackground': `${colour('accent')}20`,
      'editor.wordHighlightTextBackground': `${colour('accent')}20`,
      'editor.foldBackground': colour('raised'),
      'editorUnnecessaryCode.opacity': '#00000099',
      'list.activeSelectionBackground': colour('accent-soft'),
      'list.activeSelectionForeground': colour('ink'),
      'list.highlightForeground': colour('accent'),
      'list.focusHighlightForeground': colour('accent'),
      'list.activeSelectionIconForeground': colour('ink'),
      'input.background': colour('surface'),
      'peekView.border': colour('accent'),
      'peekViewTitle.background': colour('raised'),
      'peekViewEditor.background': colour('raised'),
      'peekViewResult.background': colour('surface'),
      'editorWidget.background': colour('raised'),
      'editorWidget.border': colour('line'),
      'menu.background': colour('raised'),
      'list.hoverBackground': colour('accent-soft'),
      focusBorder: colour('accent'),
    },
  });
  editor.setTheme(`lab-${theme}`);
}
