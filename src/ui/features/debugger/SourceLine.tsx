import './debugger.css';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import type { Quotation } from '../../../services/debug';
import { showLine, useMarkedLines } from '../../state/debugging';
import { isStale, useApp } from '../../state/store';
import { describePlace } from '../../widgets/places';

interface SourceLineProps {
  readonly line: Quotation & { readonly instance?: string };
  /** Stands before it. */
  readonly mark?: ReactNode;
  readonly onShow?: () => void;
  readonly children?: ReactNode;
}

/** A quotation from the model, which leads to its place in the editor. */
export function SourceLine({ line, mark, onShow, children }: SourceLineProps): ReactElement {
  function show(): void {
    onShow?.();
    if (!isStale(useApp.getState())) showLine(line);
  }
  return (
    <button type="button" className="source-line" data-line={line.line} onClick={show}>
      {mark}
      <span className="source-line-text">
        <code title={line.text}>{line.text}</code>
        {children}
      </span>
      <small className="source-line-place">
        {line.formula === undefined ? describePlace(line) : 'your constraint'}
        {line.instance && <span>{line.instance}</span>}
      </small>
    </button>
  );
}

/** Has the editor's margin point at these lines, for as long as the view is shown. */
export function useMarks(
  kind: 'suspect' | 'conflict',
  lines?: NonNullable<ReturnType<typeof useMarkedLines.getState>>['lines'],
): void {
  useEffect(() => {
    if (!lines) return;
    useMarkedLines.setState({ kind, lines }, true);
    return () => useMarkedLines.setState(null, true);
  }, [kind, lines]);
}
