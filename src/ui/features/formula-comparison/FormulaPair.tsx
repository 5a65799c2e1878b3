import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Diagnostic } from '../../../services/load';
import { FormulaBox } from '../../widgets/FormulaBox';
import { compareFormulas } from './open';

export const LETTERS = ['f', 'g'] as const;

export type Texts = readonly [string, string];

interface FormulaPairProps {
  readonly texts: Texts;
  readonly placeholders: Texts;
  readonly problems: readonly (Diagnostic | undefined)[];
  /** What stands at the end of each box. */
  readonly notes?: readonly (string | undefined)[];
}

export function FormulaPair({ texts, placeholders, problems, notes }: FormulaPairProps): ReactElement[] {
  const boxes = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const [typed, setTyped] = useState<readonly string[]>(texts);
  useEffect(() => setTyped(texts), [texts]);
  useEffect(() => boxes[0].current?.focus(), []);
  return LETTERS.map((letter, at) => (
    <div key={letter} className="compared">
      <FormulaBox
        ref={boxes[at]}
        label={`Formula ${letter}`}
        placeholder={placeholders[at]}
        icon={<b className="math">{letter}:</b>}
        side="below"
        value={typed[at]}
        problem={typed[at] === texts[at] ? problems[at] : undefined}
        onChange={(text) => setTyped(typed.with(at, text))}
        onEnter={() => {
          compareFormulas(typed[0], typed[1]);
          if (typed[1 - at].trim() === '') boxes[1 - at].current?.focus();
        }}
      />
      {typed[at] === texts[at] && notes?.[at] && <span className="muted">{notes[at]}</span>}
    </div>
  ));
}
