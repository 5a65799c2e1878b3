// Leaves out of the built site the parts of Monaco that its core imports and the page never runs.
// If a new version of Monaco no longer has one of them, the build fails and says which.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';
import { keepGlyphs } from './keep-glyphs.ts';

const classes = (...names: string[]): string => names.map((name) => `export class ${name} {}`).join('\n');

/** What stands in for a module, by the end of its path. */
const STAND_INS: Readonly<Record<string, string>> = {
  'diffEditor/diffEditorWidget.js': classes('DiffEditorWidget'),
  'multiDiffEditor/multiDiffEditorWidget.js': classes('MultiDiffEditorWidget'),
  'diff/linesDiffComputers.js': 'export const linesDiffComputers = {};',
  'gpu/viewGpuContext.js': classes('ViewGpuContext'),
  'viewLinesGpu/viewLinesGpu.js': classes('ViewLinesGpu'),
  'rulersGpu/rulersGpu.js': classes('RulersGpu'),
  'gpuMark/gpuMark.js': classes('GpuMarkOverlay'),
  'treeSitter/treeSitterSyntaxTokenBackend.js': classes('TreeSitterSyntaxTokenBackend'),
  'inlayHints/browser/inlayHintsHover.js': classes('InlayHintsHover'),
  'hoverColorPicker/hoverColorPickerParticipant.js': classes('ColorHover', 'HoverColorPickerParticipant'),
  'hoverColorPicker/hoverColorPicker.js': 'export const isOnColorDecorator = () => false;',
  'hintsWidget/inlineCompletionsHintsWidget.js': classes('InlineSuggestionHintsContentWidget'),
  'dropOrPasteInto/browser/copyPasteController.js': 'export const CopyPasteController = { get: () => null };',
  'minimap/minimap.js': `
    import { createFastDomNode } from '../../../../base/browser/fastDomNode.js';
    import { ViewPart } from '../../view/viewPart.js';
    export class Minimap extends ViewPart {
      getDomNode() { return createFastDomNode(document.createElement('div')); }
      prepareRender() {}
      render() {}
    }`,
};

/** The descriptions of settings, which only a settings editor shows. */
const SETTING_TEXT = /localize\(\d+, "(?:[^"\\]|\\.)*"/g;

/** What to replace within a module. */
const CUTS: Readonly<Record<string, readonly [RegExp, string]>> = {
  // The tables of look-alike and invisible characters, for a highlighter that is not included.
  'base/common/strings.js': [/JSON\.parse\('\{\\"_common.*'\)/g, '({ _common: [], _default: [] })'],
  'config/editorOptions.js': [/(?<=[dD]escriptions?: \[?\s*|^\s+)localize\(\d+, "(?:[^"\\]|\\.)*"/gm, 'localize(0, ""'],
  'config/editorConfigurationSchema.js': [SETTING_TEXT, 'localize(0, ""'],
};

/** The icons that the included features show. */
const ICONS =
  /^(symbol-.*|chevron-.*|arrow-(up|down|left|right)|triangle-(down|right)|light-?bulb.*|close|check|error|warning|info|copy|add|remove|more|ellipsis|loading|blank|selection|case-sensitive|whole-word|regex|preserve-case|replace|replace-all|wrench|search)$/;

function iconCodes(): number[] {
  const library = createRequire(import.meta.url).resolve('monaco-editor/base/common/codiconsLibrary');
  const icons = [...readFileSync(library, 'utf8').matchAll(/register\('(.*?)', (0x\w+)\)/g)];
  return icons.filter(([, name]) => ICONS.test(name)).map(([, , code]) => Number(code));
}

export function trimMonaco(): Plugin {
  const unmet = new Set([...Object.keys(STAND_INS), ...Object.keys(CUTS)]);
  const match = (id: string, table: object): string | undefined =>
    id.includes('/monaco-editor/') ? Object.keys(table).find((end) => id.endsWith(`/${end}`)) : undefined;
  return {
    name: 'trim-monaco',
    apply: 'build',
    load(id) {
      const [replaced, cut] = [match(id, STAND_INS), match(id, CUTS)];
      if (replaced) unmet.delete(replaced);
      if (!cut) return replaced && STAND_INS[replaced];
      const whole = readFileSync(id, 'utf8');
      const trimmed = whole.replace(...CUTS[cut]);
      if (trimmed !== whole) unmet.delete(cut);
      return trimmed;
    },
    generateBundle(_options, bundle) {
      if (unmet.size > 0) this.error(`Monaco has changed: nothing was trimmed from ${[...unmet].join(', ')}.`);
      for (const file of Object.values(bundle)) {
        if (file.type === 'asset' && file.names.includes('codicon.ttf'))
          file.source = keepGlyphs(Buffer.from(file.source), iconCodes());
      }
    },
  };
}
