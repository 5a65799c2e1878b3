import { SMV_KEYWORDS } from '../../engine/keywords';
import { languages } from './monaco';

export const SMV = 'smv';

/** `-` is part of a name, but a name ends before `->` and before a comment. */
const NAME = /[A-Za-z_](?:[\w$#]|-(?![->]))*/;

languages.register({ id: SMV });

languages.setLanguageConfiguration(SMV, {
  comments: { lineComment: '--', blockComment: ['/--', '--/'] },
  brackets: [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ],
  wordPattern: new RegExp(`${NAME.source}|\\d\\w*`, 'g'),
});

languages.setMonarchTokensProvider(SMV, {
  ...SMV_KEYWORDS,
  tokenizer: {
    root: [
      [/\/--/, 'comment', '@blockComment'],
      [/--.*/, 'comment'],
      [/0[us]?[bBoOdDhH]\d*_[\da-fA-F_]+|\d+/, 'constant'],
      [
        NAME,
        {
          cases: {
            '@sections': 'section',
            '@temporal': 'temporal',
            '@types': 'type',
            '@constants': 'constant',
            '@operators': 'keyword',
            '@default': 'name',
          },
        },
      ],
    ],
    blockComment: [
      [/--\//, 'comment', '@pop'],
      [/[^-]+|-/, 'comment'],
    ],
  },
});
