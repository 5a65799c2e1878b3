import type { ReactElement } from 'react';
import type { Conflict } from '../../../services/debug';
import { plural } from '../../widgets/format';
import { Prose } from '../../widgets/Prose';
import { SourceLine, useMarks } from './SourceLine';

const MOST_LISTED = 50;

export function ConflictList({ conflict: { summary, members } }: { readonly conflict: Conflict }): ReactElement {
  useMarks('conflict', members);
  return (
    <div className="debugger-list perishable">
      <p role="status">
        <Prose text={summary} />
      </p>
      <ul aria-label="Conflicting constraints">
        {[...members.slice(0, MOST_LISTED).entries()].map(([index, member]) => (
          <li key={index}>
            <SourceLine
              line={member}
              mark={
                <span className="rank" data-kind="conflict">
                  !
                </span>
              }
            >
              <small>
                <Prose text={member.reason} />
              </small>
            </SourceLine>
          </li>
        ))}
      </ul>
      {members.length > MOST_LISTED && <p className="muted">And {plural(members.length - MOST_LISTED, 'other')}.</p>}
    </div>
  );
}
