import './reference.css';
import { type ReactElement, useState } from 'react';
import { Modal } from '../../widgets/Modal';
import { Markdown } from '../../widgets/markdown/Markdown';
import { SearchField } from '../../widgets/SearchField';
import { PAGES, type Page, SECTIONS, search } from './pages';

/** Kept between openings, since one looks a thing up, tries it, and looks again. */
let lastPage = PAGES[0];

export default function Reference(): ReactElement {
  const [page, setPage] = useState(lastPage);
  const [typed, setTyped] = useState('');
  const query = typed.trim();
  const sections = query ? search(query) : SECTIONS.filter((section) => section.page === page);
  function turnTo(next: Page): void {
    lastPage = next;
    setPage(next);
    setTyped('');
  }
  function actionOf(href: string): (() => void) | undefined {
    const target = PAGES.find(({ file }) => file === href.split('#')[0]);
    return target && (() => turnTo(target));
  }
  return (
    <Modal wide title="Reference" description="The temporal operators, and the languages of models.">
      <SearchField label="Search the reference" value={typed} onChange={setTyped} />
      <div className="reference">
        <nav aria-label="Pages of the reference">
          {PAGES.map((one) => (
            <button
              key={one.file}
              type="button"
              className="listed"
              aria-current={!query && one === page}
              onClick={() => turnTo(one)}
            >
              {one.label}
            </button>
          ))}
        </nav>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard */}
        <article key={query || page.file} tabIndex={0} aria-label={query ? 'What was found' : page.label}>
          {sections.map(({ page: source, title, tokens }) => (
            <section key={`${source.file} ${title}`}>
              <h3>
                {query && <span className="muted">{source.label} › </span>}
                {title}
              </h3>
              <Markdown tokens={tokens} actionOf={actionOf} />
            </section>
          ))}
          {sections.length === 0 && <p role="status">The reference does not have “{query}”.</p>}
        </article>
      </div>
    </Modal>
  );
}
