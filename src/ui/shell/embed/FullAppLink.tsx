import { ExternalLink } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { pageAddress, writeLink } from '../../features/sharing';
import { currentDocument } from '../../state/draft';
import { latestOnly } from '../../state/latest-only';
import { useApp } from '../../state/store';

/** A plain link that is kept up to date, which no pop-up blocker stops and which can be copied. */
export function FullAppLink(): ReactElement {
  const [fragment, setFragment] = useState(() => location.hash.slice(1));
  useEffect(() => {
    let written = { draft: useApp.getState().draft, moment: JSON.stringify(currentDocument().moment) };
    return useApp.subscribe(
      latestOnly(async () => {
        const { draft } = useApp.getState();
        const document = currentDocument();
        const moment = JSON.stringify(document.moment);
        if (draft === written.draft && moment === written.moment) return;
        written = { draft, moment };
        await writeLink(document).then(setFragment, () => undefined);
      }),
    );
  }, []);
  return (
    <a className="button" href={pageAddress('', fragment)} target="_blank" rel="noopener">
      <span className="wide-only">Open in the full app</span> <ExternalLink />
    </a>
  );
}
