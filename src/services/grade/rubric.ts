// A rubric is an assignment, or a file of SMV properties that are worth a point each.

import { ProblemList } from '../../languages/problem-list';
import { tokenize } from '../../languages/smv/lexer';
import { parseSections } from '../../languages/smv/parser';
import { Preprocessor } from '../../languages/smv/preprocessor';
import type { Declaration } from '../../languages/smv/syntax';
import { plainConstantsIn } from '../equivalence';
import { LessonFault, type LessonFile, type Requirement, readLesson } from '../lessons';
import { Loader, SourceMap } from '../load';
import type { Rubric } from './marks';
import { firstError } from './variants';

const KEYWORDS: Readonly<Record<string, string>> = { ctl: 'CTLSPEC', ltl: 'LTLSPEC', invar: 'INVARSPEC' };
const DEEPEST_DEFINITION = 20;

function ofAssignment(file: LessonFile): Rubric {
  const { title, steps, isAssignment } = readLesson(file);
  if (!isAssignment) throw new LessonFault(1, 'This lesson is no assignment: its exercises have no points.');
  const questions = steps.flatMap(({ title, exercise, document }) => (exercise ? { title, exercise, document } : []));
  for (const { exercise } of questions)
    if (exercise.kind === 'formula' ? !exercise.answer : exercise.kind === 'model' && exercise.withheld > 0)
      throw new LessonFault(exercise.line, 'This is the students’ copy. Grade with the file that has the answers.');
  return { title, questions };
}

/** The rubric's definitions are written out, so that a submission's own names cannot stand in for them. */
function writtenOut(text: string, definitions: ReadonlyMap<string, string>, depth = 0): string {
  if (depth > DEEPEST_DEFINITION) throw new LessonFault(1, 'The definitions go round in a circle.');
  return tokenize(text).reduceRight((done, { text: name, start, end }) => {
    const body = text[start - 1] === '.' ? undefined : definitions.get(name);
    return body ? `${done.slice(0, start)}(${writtenOut(body, definitions, depth + 1)})${done.slice(end)}` : done;
  }, text);
}

function ofProperties({ name, text }: LessonFile): Rubric {
  const problems = new ProblemList();
  const sources = new SourceMap(text);
  const all = new Preprocessor({}, () => text.length + 1).tokenize(text, 0, problems);
  const tokens = all[0].text === 'MODULE' && all[1].text === 'main' ? all.slice(2) : all;
  const declarations = problems.hasErrors ? [] : parseSections(tokens, problems);
  const error = problems.all.find(({ severity }) => severity === 'error');
  if (error) throw new LessonFault(sources.locate(error.span).line, error.message);
  const spelled = ({ start, end }: Declaration['span']): string =>
    tokens.flatMap((token) => (start <= token.start && token.end <= end ? token.text : [])).join(' ');
  const definitions = new Map(
    declarations.flatMap((each) =>
      each.kind === 'define' ? [[each.target.text, spelled(each.body.outerSpan)] as const] : [],
    ),
  );
  const [requirements, fairness, variables]: [Requirement[], string[], string[]] = [[], [], []];
  for (const each of declarations) {
    if (each.kind === 'variable') variables.push(`${spelled(each.span)};`);
    else if (each.kind === 'constraint' && each.section === 'FAIRNESS')
      fairness.push(writtenOut(each.text, definitions));
    else if (each.kind === 'property' && KEYWORDS[each.propertyKind] && !each.context) {
      const formula = `${KEYWORDS[each.propertyKind]} ${writtenOut(each.text, definitions)}`;
      requirements.push({ kind: 'holds', name: each.name?.text ?? each.text, formula });
    } else if (each.kind !== 'define')
      throw new LessonFault(
        sources.locate(each.span).line,
        'A rubric holds CTLSPEC, LTLSPEC, INVARSPEC, FAIRNESS, DEFINE and VAR.',
      );
  }
  if (requirements.length === 0) throw new LessonFault(1, 'The rubric has no property.');
  const loader = new Loader(`MODULE main VAR ${variables.join(' ')}`, {});
  if (!loader.read()) throw new LessonFault(1, firstError(loader).replace(/^Line 1: /, ''));
  const task = {
    kind: 'model',
    declarations: variables.join(' '),
    constants: variables.length > 0 ? [] : plainConstantsIn(requirements.map(({ formula }) => formula)),
    without: [],
    fairness,
    requirements,
    withheld: 0,
  } as const;
  const exercise = { ...task, line: 1, universe: 'reachable', points: requirements.length, samples: [] } as const;
  return { title: name, questions: [{ title: '', exercise, document: { name: 'submission.smv', source: '' } }] };
}

/** Throws an error with a message for the rubric's author. */
export function readRubric(file: LessonFile): Rubric {
  const isLesson = /\.(md|markdown)$/i.test(file.name) || /^\s*# .*\n[\s\S]*^```exercise/m.test(file.text);
  return isLesson ? ofAssignment(file) : ofProperties(file);
}
