import { MAX_MEGABYTES } from '../../../state/document';

const MESSAGES = {
  'cut-off': 'This link is cut off: its end is missing. Copy all of it, or ask for it again.',
  corrupt: 'This link is corrupt: some of its characters have changed. Ask for it again.',
  newer: 'This link is in a newer format than this copy of Fixpoint Lab reads. Open it in a newer one.',
  'too-large': `This link is too large: it holds more than ${MAX_MEGABYTES} MB.`,
  'unknown-example':
    'This link names an example that this copy of Fixpoint Lab does not have. It is mistyped, or needs a newer copy.',
} as const;

export class LinkFault extends Error {
  readonly kind: keyof typeof MESSAGES;

  constructor(kind: keyof typeof MESSAGES) {
    super(MESSAGES[kind]);
    this.kind = kind;
  }
}
