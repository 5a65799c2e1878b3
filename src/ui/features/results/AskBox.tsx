import { CornerDownRight } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { useViewCommands } from '../../state/command-registry';
import { tryFormula } from '../../state/selection';
import { useApp } from '../../state/store';
import { FormulaBox } from '../../widgets/FormulaBox';

/** Tries a formula against the model that is already built. */
export function AskBox(): ReactElement {
  const tried = useApp((state) => state.selection.tried);
  const problem = useApp(({ explained }) =>
    explained?.source && 'text' in explained.source && explained.source.text === tried
      ? explained.formula?.diagnostics.find(({ severity }) => severity === 'error')
      : undefined,
  );
  const [text, setText] = useState(tried);
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => setText(tried), [tried]);
  useViewCommands([{ id: 'ask', title: 'Ask a formula', keys: ['/', 'Alt+A'], run: () => box.current?.select() }]);
  return (
    <FormulaBox
      ref={box}
      label="Ask a formula"
      placeholder="Ask a formula, and press Enter"
      icon={<CornerDownRight />}
      side="above"
      value={text}
      problem={text === tried ? problem : undefined}
      onChange={setText}
      onEnter={() => text.trim() && tryFormula(text)}
    />
  );
}
