import { useEffect, useRef, useState } from 'react';
import type { FittedParameter } from '../../../services/language';
import { chooseParameters } from '../../state/choose-options';
import { hasEdits } from '../../state/draft';
import { latestOnly } from '../../state/latest-only';
import { askLanguage } from '../../state/problems';
import { useApp } from '../../state/store';

interface Parameters {
  /** As last read from a text without errors of syntax. */
  readonly parameters: readonly FittedParameter[];
  readonly choose: (name: string, value: string) => void;
}

/** The draft's parameters, from the language worker: they depend on no check. */
export function useParameters(): Parameters {
  const [parameters, setParameters] = useState<readonly FittedParameter[]>([]);
  const source = useApp((state) => state.draft.source);
  const given = useApp((state) => state.draft.parameters);
  /** A choice may narrow the range of a later parameter, which then follows. */
  const hasChosen = useRef(false);
  const [refresh] = useState(() =>
    latestOnly(async () => {
      const { draft } = useApp.getState();
      const found = await askLanguage((service) => service.fitParameters(draft.source, draft.parameters ?? {}));
      const now = useApp.getState().draft;
      if (!found || now.source !== draft.source || now.parameters !== draft.parameters) return;
      setParameters(found);
      const misfits = hasChosen.current ? found.filter(({ fits }) => !fits) : [];
      hasChosen.current = false;
      const isGone = (name: string): boolean => hasEdits(draft) && !found.some((each) => each.name === name);
      const gone = Object.keys(draft.parameters ?? {}).filter(isGone);
      const changes = [...misfits.map(({ name, value }) => [name, value]), ...gone.map((name) => [name, undefined])];
      if (changes.length > 0) chooseParameters(Object.fromEntries(changes));
    }),
  );
  useEffect(refresh, [source, given, refresh]);
  return {
    parameters,
    choose(name, value): void {
      hasChosen.current = true;
      chooseParameters({ [name]: value });
    },
  };
}
