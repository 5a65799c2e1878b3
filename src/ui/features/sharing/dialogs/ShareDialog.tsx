import './dialogs.css';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { encode } from 'uqr';
import { readLesson } from '../../../../services/lessons';
import { messageOf } from '../../../state/asking';
import type { ModelDocument } from '../../../state/document';
import { currentDocument } from '../../../state/draft';
import { useApp } from '../../../state/store';
import { CopyField, copy } from '../../../widgets/CopyField';
import { Segments } from '../../../widgets/controls';
import { plural } from '../../../widgets/format';
import { Modal } from '../../../widgets/Modal';
import { download } from '../files/pick';
import { writeLink } from '../link/link';
import { pageAddress } from '../link/open-link';
import { setAddress } from '../workspace';
import { EmbedOptions } from './EmbedOptions';

/** The most that a QR code holds. */
const MAX_QR_CHARACTERS = 2953;
/** Some mail and chat programs cut a longer link. */
const SAFE_CHARACTERS = 2000;
/** Firefox opens no longer address. */
const MAX_CHARACTERS = 2 ** 20;

function QrCode({ text }: { readonly text: string }): ReactElement {
  const [large, setLarge] = useState(false);
  const { size, data } = useMemo(() => encode(text, { ecc: 'L', boostEcc: true, border: 4 }), [text]);
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <button
      type="button"
      className="qr-code"
      aria-pressed={large}
      title="Enlarge for the room"
      onClick={() => setLarge(!large)}
    >
      <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link" shapeRendering="crispEdges">
        <path d={path} />
      </svg>
    </button>
  );
}

function advice(length: number): string {
  if (length > MAX_CHARACTERS) return 'Browsers may refuse a link this long: send the file instead.';
  if (length > MAX_QR_CHARACTERS) return 'That is too long for a QR code, and some mail and chat programs may cut it.';
  return length > SAFE_CHARACTERS ? 'Some mail and chat programs may cut a link this long.' : '';
}

function Ways({ shared, fragment }: { readonly shared: ModelDocument; readonly fragment: string }): ReactElement {
  const link = pageAddress('', fragment);
  useEffect(() => {
    setAddress(fragment);
    void copy(link);
  }, [fragment, link]);
  return (
    <div className="share">
      <div>
        <h3>Link</h3>
        <CopyField label="Link" text={link} />
        <p className="muted">
          {plural(link.length, 'character')}. {advice(link.length)}
        </p>
        <h3>Embed in lecture notes</h3>
        <EmbedOptions document={shared}>{(snippet) => <CopyField label="HTML to embed" text={snippet} />}</EmbedOptions>
      </div>
      {link.length <= MAX_QR_CHARACTERS && <QrCode text={link} />}
    </div>
  );
}

/** An iteration comes with its subformula, so that it does not depend on which one a later release opens first. */
function documentToShare(): ModelDocument {
  const document = currentDocument();
  const subformula = useApp.getState().explained?.part?.id;
  return document.moment?.iteration === undefined
    ? document
    : { ...document, moment: { subformula, ...document.moment } };
}

/** An assignment at its first step, with no work done. Its author may just have tried it with the solution. */
function blankAssignment(): ModelDocument | undefined {
  const { name, text } = useApp.getState().lesson ?? {};
  try {
    const lesson = name && text ? readLesson({ name, text }) : undefined;
    if (!lesson?.isAssignment) return undefined;
    const [{ document, moment }] = lesson.steps;
    return { ...document, moment: { ...moment, lesson: { name, text, step: 0 } } };
  } catch {
    // The lesson's pane tells the fault.
    return undefined;
  }
}

const CONTENTS = { blank: 'The assignment', seen: 'With the open model and step' } as const;

export default function ShareDialog(): ReactElement {
  const [documents] = useState(() => ({ blank: blankAssignment(), seen: documentToShare() }));
  const [content, setContent] = useState<keyof typeof CONTENTS>('blank');
  const shared = documents[content] ?? documents.seen;
  const [outcome, setOutcome] = useState<{ fragment?: string; failure?: string }>({});
  useEffect(() => {
    writeLink(shared).then(
      (fragment) => setOutcome({ fragment }),
      (error) => setOutcome({ failure: messageOf(error) }),
    );
  }, [shared]);
  const held =
    shared === documents.seen
      ? 'the model and just what you are looking at'
      : 'the assignment from its first step, and nothing that you have typed';
  return (
    <Modal title="Share" description={`The link holds ${held}. Nothing is uploaded.`}>
      {documents.blank && (
        <div>
          <Segments label="What the link holds" value={content} options={CONTENTS} onChange={setContent} />
        </div>
      )}
      {outcome.fragment && <Ways shared={shared} fragment={outcome.fragment} />}
      {outcome.failure && (
        <div className="notice" data-tone="bad" role="alert">
          <p>{outcome.failure}</p>
          <button type="button" className="button" onClick={() => download(shared)}>
            Download instead
          </button>
        </div>
      )}
    </Modal>
  );
}
