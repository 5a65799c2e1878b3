// Colouring, comments and brackets. Monaco knows each language by the engine's name for it.

import { CELL_KEYWORDS, NETLIST_KEYWORDS, SMV_KEYWORDS } from '../../../services/files';
import type { Language } from '../../../services/load';
import { languages } from './monaco';

type Grammar = readonly [languages.LanguageConfiguration, languages.IMonarchLanguage];
type Words = Readonly<Record<string, readonly string[]>>;

const BRACKETS: languages.CharacterPair[] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

/** `words` go by the token that colours them. */
function colouring(name: RegExp, words: Words, rules: languages.IMonarchLanguageRule[]): languages.IMonarchLanguage {
  const cases = Object.fromEntries(Object.keys(words).map((token) => [`@${token}Words`, token]));
  return {
    ...Object.fromEntries(Object.entries(words).map(([token, list]) => [`${token}Words`, list])),
    tokenizer: {
      root: [...rules, [name, { cases: { ...cases, '@default': 'name' } }]],
      blockComment: [
        [/--\//, 'comment', '@pop'],
        [/[^-]+|-/, 'comment'],
      ],
    },
  };
}

function modelGrammar(name: RegExp, words: Words, rules: languages.IMonarchLanguageRule[] = []): Grammar {
  return [
    {
      comments: { lineComment: '--', blockComment: ['/--', '--/'] },
      brackets: BRACKETS,
      wordPattern: new RegExp(`${name.source}|\\d\\w*`, 'g'),
    },
    colouring(name, words, [
      [/\/--/, 'comment', '@blockComment'],
      [/--.*/, 'comment'],
      [/0[us]?[bBoOdDhH]\d*_[\da-fA-F_]+|\d+/, 'constant'],
      ...rules,
    ]),
  ];
}

function netlistGrammar(name: RegExp, words: Words, rules: languages.IMonarchLanguageRule[] = []): Grammar {
  return [
    { comments: { lineComment: '#' }, brackets: BRACKETS, wordPattern: new RegExp(name, 'g') },
    { ...colouring(name, words, [[/#.*/, 'comment'], ...rules]), ignoreCase: true },
  ];
}

const { bench, blif, aiger } = NETLIST_KEYWORDS;

const GRAMMARS: Record<Language, Grammar> = {
  // `-` is part of a name, but a name ends before `->` and before a comment.
  smv: modelGrammar(
    /[A-Za-z_](?:[\w$#]|-(?![->]))*/,
    {
      section: SMV_KEYWORDS.sections,
      temporal: SMV_KEYWORDS.temporal,
      type: SMV_KEYWORDS.types,
      constant: SMV_KEYWORDS.constants,
      keyword: SMV_KEYWORDS.operators,
    },
    [[/^\s*#\s*[a-z]+/, 'keyword']],
  ),
  cell: modelGrammar(
    /[A-Za-z_]\w*/,
    {
      section: CELL_KEYWORDS.statements,
      temporal: CELL_KEYWORDS.temporal,
      type: CELL_KEYWORDS.types,
      constant: CELL_KEYWORDS.constants,
      keyword: CELL_KEYWORDS.operators,
    },
    // These are free to be names, and are keywords only in their places.
    [
      [new RegExp(`(?:${CELL_KEYWORDS.functions.join('|')})(?=\\()`), 'keyword'],
      [new RegExp(`(?:${CELL_KEYWORDS.contextual.join('|')})(?=\\(| +\\w+ *(?:[:,)[]|in\\b))`), 'keyword'],
    ],
  ),
  bench: netlistGrammar(/[^\s(),=#]+/, { section: bench.declarations, keyword: bench.gates }),
  blif: netlistGrammar(/[^\s=#]+/, { section: blif.commands, keyword: blif.ignored, type: blif.latchTypes }, [
    [/^[01\s-]+$/, 'constant'],
  ]),
  btor: [
    { comments: { lineComment: ';' } },
    {
      tokenizer: {
        root: [
          [/;.*/, 'comment'],
          [/^(\s*\d+\s+)(sort|input|state|init|next|output|bad|constraint|fair|justice)\b/, ['constant', 'section']],
          [/^(\s*\d+\s+)(\w+)/, ['constant', 'keyword']],
          [/-?\d+(?!\S)/, 'constant'],
          [/[^\s;]+/, 'name'],
        ],
      },
    },
  ],
  aiger: [
    {},
    {
      tokenizer: {
        root: [
          [new RegExp(`^(?:${aiger.headers.join('|')})\\b`), 'section'],
          [/^c\s*$/, 'comment', '@comments'],
          [new RegExp(`^([${aiger.symbols.join('')}]\\d+)(.*)`), ['keyword', 'name']],
          [/\d+/, 'constant'],
        ],
        comments: [[/.+/, 'comment']],
      },
    },
  ],
};

export const LANGUAGES = Object.keys(GRAMMARS);

/** SMV in a text beside the model, where the services of the model's own text do not apply. */
export const SIDE_LANGUAGE = 'smv-beside';

for (const [id, [configuration, tokens]] of Object.entries({ ...GRAMMARS, [SIDE_LANGUAGE]: GRAMMARS.smv })) {
  languages.register({ id });
  languages.setLanguageConfiguration(id, configuration);
  languages.setMonarchTokensProvider(id, tokens);
}
