import { closeDialog, showDialog, useDialog } from '../../state/dialogs';
import './gallery.css';
import { CircleCheck } from 'lucide-react';
import { type ReactElement, type ReactNode, use, useState } from 'react';
import { EXAMPLES } from '../../../services/examples';
import { openModel } from '../../state/draft';
import { Segments } from '../../widgets/controls';
import { Modal } from '../../widgets/Modal';
import { SearchField } from '../../widgets/SearchField';
import { matches } from '../../widgets/search';
import { loadLessonListing } from '../lessons';

interface Card {
  readonly group: string;
  readonly title: string;
  readonly note: string;
  readonly aside?: ReactNode;
  /** Further text that a search looks in. */
  readonly keywords: string;
  readonly open: () => void;
}

const LANGUAGES: Readonly<Record<string, string>> = { smv: 'SMV', cell: 'cell', bench: 'netlist' };

const EXAMPLE_CARDS = EXAMPLES.map(({ document, ...card }): Card => {
  const { name, source } = document;
  const aside = LANGUAGES[name.slice(name.lastIndexOf('.') + 1)];
  return { ...card, aside, keywords: `${name} ${source}`, open: () => openModel(name, source, document) };
});

const lessonListing = loadLessonListing();

function useLessonCards(): Card[] {
  const { builtInLessons, sampleAssignments, goToStep, openLesson, isFinished, useSolved } = use(lessonListing);
  const solved = useSolved();
  const [assignments] = useState(sampleAssignments);
  const samples = assignments.map(({ name, text, title, summary }) => ({
    group: 'Sample assignments',
    title,
    note: summary,
    aside: undefined,
    keywords: 'homework',
    open: () => openLesson({ name, text }, false),
  }));
  const lessons = builtInLessons().map((lesson, index) => ({
    group: 'Lessons',
    title: `${index + 1}. ${lesson.title}`,
    note: lesson.summary,
    aside: isFinished(lesson, solved) && (
      <span className="badge look-true">
        <CircleCheck /> done
      </span>
    ),
    keywords: lesson.steps.map(({ title }) => title).join(' '),
    open: () => goToStep(lesson, 0),
  }));
  return [...lessons, ...samples];
}

/** A search looks through both shelves. */
export default function Gallery(): ReactElement {
  const shelf = useDialog() === 'lessons' ? 'lessons' : 'examples';
  const [query, setQuery] = useState('');
  const lessons = useLessonCards();
  const [own, other] = shelf === 'lessons' ? [lessons, EXAMPLE_CARDS] : [EXAMPLE_CARDS, lessons];
  const found = query.trim()
    ? [...own, ...other].filter((card) => matches(query, `${card.group} ${card.title} ${card.note} ${card.keywords}`))
    : own;
  function choose(card?: Card): void {
    if (!card) return;
    closeDialog();
    card.open();
  }
  return (
    <Modal
      wide
      title={shelf === 'lessons' ? 'Lessons' : 'Examples'}
      description={
        shelf === 'lessons'
          ? 'A few minutes each, beside a live model. To take a lesson from your instructor, open its link or its file.'
          : 'Each opens already checked. Editing one makes a draft of your own.'
      }
    >
      <div className="search-row">
        <SearchField
          label="Search examples and lessons"
          value={query}
          onChange={setQuery}
          onEnter={() => choose(found.find(({ title }) => matches(query, title)) ?? found[0])}
        />
        <Segments
          label="Show"
          value={shelf}
          options={{ examples: 'Examples', lessons: 'Lessons' }}
          onChange={showDialog}
        />
      </div>
      <div className="gallery">
        {[...new Set(found.map(({ group }) => group))].map((group) => (
          <section key={group} aria-label={group}>
            {(found !== lessons || group !== lessons[0].group) && <h3>{group}</h3>}
            <ul>
              {found
                .filter((card) => card.group === group)
                .map((card) => (
                  <li key={card.title}>
                    <button type="button" onClick={() => choose(card)}>
                      <strong>{card.title}</strong> <small>{card.aside}</small> <span>{card.note}</span>
                    </button>
                  </li>
                ))}
            </ul>
          </section>
        ))}
        {found.length === 0 && <p role="status">No example or lesson has “{query.trim()}”.</p>}
      </div>
    </Modal>
  );
}
