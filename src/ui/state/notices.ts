import { create } from 'zustand';
import { messageOf } from './asking';

export interface Notice {
  readonly text: string;
  readonly tone?: 'bad' | 'caution';
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** A topic has one notice at a time. That of the `document` goes when another is opened. */
export type Topic = 'document' | 'deletion' | 'conflict' | 'update';

export const useNotices = create<Partial<Record<Topic, Notice>>>(() => ({}));

export function notify(topic: Topic, notice: Notice): void {
  useNotices.setState({ [topic]: notice });
}

export function dismiss(topic: Topic): void {
  useNotices.setState({ [topic]: undefined });
}

export function complain(error: unknown): void {
  notify('document', { text: messageOf(error), tone: 'bad' });
}
