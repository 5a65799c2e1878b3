import { type ReactElement, useState } from 'react';
import { type Item, type Rubric, type Submission, titleOf } from '../../../services/grade';
import { ItemMark } from '../../widgets/ItemMark';
import { useGrading } from './grading';
import { answerFor, isModel, openItem } from './open-item';

/** Students against items. The item under the pointer or the focus is told in full below. */
export function MarksTable({ rubric }: { readonly rubric: Rubric }): ReactElement {
  const { submissions, marks } = useGrading();
  const [pointed, point] = useState<{ submission: Submission; item: Item }>();
  const all = [...marks.values()];
  const columns = all[0]?.items ?? [];
  const groups = rubric.questions.map(({ title }) => ({
    title,
    span: columns.filter(({ exercise }) => exercise === title).length,
  }));
  const typed = pointed && !isModel(rubric, pointed.item) && answerFor(rubric, pointed.submission, pointed.item);
  return (
    <div className="marks">
      <div className="marks-scroller">
        <table>
          <thead>
            {groups[0]?.title && columns.length > 0 && (
              <tr>
                <td colSpan={2} />
                {groups.map(({ title, span }) => (
                  <th key={title} scope="colgroup" colSpan={span} title={title}>
                    <span>{title}</span>
                  </th>
                ))}
              </tr>
            )}
            <tr>
              <th scope="col">Submission</th>
              <th scope="col">Score</th>
              {[...columns.entries()].map(([at, item]) => (
                <th key={at} scope="col" title={titleOf(item)} aria-label={titleOf(item)}>
                  {item.exercise === '' ? <span>{item.name}</span> : at + 1}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...submissions.entries()].map(([row, submission]) => {
              const found = marks.get(submission);
              return (
                <tr key={row}>
                  <th scope="row" title={submission.file}>
                    {found?.student} <span className={found?.student && 'muted'}>{submission.file}</span>
                  </th>
                  <td>{found ? `${found.score} / ${found.outOf}` : '…'}</td>
                  {[...(found?.items.entries() ?? [])].map(([at, item]) => (
                    <td key={at} data-passed={item.passed}>
                      <button
                        type="button"
                        aria-label={`${titleOf(item)}. ${item.reason}`}
                        onPointerEnter={() => point({ submission, item })}
                        onFocus={() => point({ submission, item })}
                        onClick={() => openItem(rubric, submission, item)}
                      >
                        <ItemMark {...item} />
                      </button>
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Passed</th>
              <td />
              {[...columns.keys()].map((at) => (
                <td key={at}>{all.filter(({ items }) => items[at].passed).length}</td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      <p className="marks-detail">
        {pointed ? (
          <>
            <strong>{titleOf(pointed.item)}.</strong> {pointed.item.reason} {typed && <code>{typed}</code>}
          </>
        ) : (
          <span className="muted">
            Point at a mark for its check and its reason. Click a failure to open its counterexample.
          </span>
        )}
      </p>
    </div>
  );
}
