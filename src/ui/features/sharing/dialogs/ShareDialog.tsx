import './dialogs.css';
import { Check, Copy } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { encode } from 'uqr';
import { messageOf } from '../../../state/asking';
import type { ModelDocument } from '../../../state/document';
import { currentDocument } from '../../../state/draft';
import { useApp } from '../../../state/store';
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

async function copy(text: string): Promise<string | undefined> {
  try {
    await navigator.clipboard.writeText(text);
    return text;
  } catch {
    return undefined;
  }
}

interface CopyFieldProps {
  readonly label: string;
  readonly text: string;
  readonly copied: string | undefined;
  readonly onCopy: (copied: string | undefined) => void;
}

function CopyField({ label, text, copied, onCopy }: CopyFieldProps): ReactElement {
  const done = copied === text;
  return (
    <form
      className="modal-row"
      onSubmit={async (event) => {
        event.preventDefault();
        event.currentTarget.querySelector('input')?.select();
        // Over plain HTTP there is no clipboard but the old command.
        onCopy(document.execCommand('copy') ? text : await copy(text));
      }}
    >
      <input className="field" aria-label={label} readOnly value={text} onFocus={({ target }) => target.select()} />
      <button type="submit" className="button" aria-live="polite">
        {done ? <Check /> : <Copy />} {done ? 'Copied' : 'Copy'}
      </button>
    </form>
  );
}

function advice(length: number): string {
  if (length > MAX_CHARACTERS) return 'Browsers may refuse a link this long: send the file instead.';
  if (length > MAX_QR_CHARACTERS) return 'That is too long for a QR code, and some mail and chat programs may cut it.';
  return length > SAFE_CHARACTERS ? 'Some mail and chat programs may cut a link this long.' : '';
}

function Ways({ shared, fragment }: { readonly shared: ModelDocument; readonly fragment: string }): ReactElement {
  const link = pageAddress('', fragment);
  const [copied, setCopied] = useState<string>();
  useEffect(() => {
    setAddress(fragment);
    void copy(link).then(setCopied);
  }, [fragment, link]);
  return (
    <div className="share">
      <div>
        <h3>Link</h3>
        <CopyField label="Link" text={link} copied={copied} onCopy={setCopied} />
        <p className="muted">
          {plural(link.length, 'character')}. {advice(link.length)}
        </p>
        <h3>Embed in lecture notes</h3>
        <EmbedOptions document={shared}>
          {(snippet) => <CopyField label="HTML to embed" text={snippet} copied={copied} onCopy={setCopied} />}
        </EmbedOptions>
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

export default function ShareDialog(): ReactElement {
  const [shared] = useState(documentToShare);
  const [outcome, setOutcome] = useState<{ fragment?: string; failure?: string }>({});
  useEffect(() => {
    writeLink(shared).then(
      (fragment) => setOutcome({ fragment }),
      (error) => setOutcome({ failure: messageOf(error) }),
    );
  }, [shared]);
  return (
    <Modal title="Share" description="The link holds the model and just what you are looking at. Nothing is uploaded.">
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
