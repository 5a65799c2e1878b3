import { readdirSync, readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { toCsv } from '../files';
import { readLesson, studentsCopy } from '../lessons';
import {
  asGradescope,
  asTable,
  gradeAll,
  gradeSubmission,
  markExercise,
  readHandIn,
  readRubric,
  submissionsIn,
  validateLesson,
  writeHandIn,
} from '.';

const BUDGET = { seconds: 60, megabytes: 512 };
const fence = (kind, text) => `\`\`\`${kind}\n${text}\n\`\`\`\n`;
const grade = (rubric, text, name = 'rubric.smv') =>
  gradeSubmission(readRubric({ name, text: rubric }), { file: 'a.smv', text }, BUDGET);
const reasonsOf = ({ items }) => items.map(({ passed, reason }) => (passed ? true : reason));
const like = (...patterns) => patterns.map((pattern) => (pattern === true ? true : expect.stringMatching(pattern)));

const RUBRIC = `VAR at : {idle, asked, served, broken};
CTLSPEC NAME safe := AG at != broken
LTLSPEC NAME live := G (at = asked -> F at = served)
CTLSPEC NAME possible := EF at = served`;
const server = (whenAsked, more = '') => `MODULE main VAR at : {idle, asked, served, broken};
ASSIGN init(at) := idle;
next(at) := case at = idle : {idle, asked}; at = asked : ${whenAsked}; at = served : idle; TRUE : at; esac;
${more}`;
const [RIGHT, BREAKS] = [server('served'), '{served, broken}'];

describe('a right model gets full marks', () => {
  test.each([
    ['as it is', RIGHT],
    ['with a false property of its own', `${RIGHT} CTLSPEC FALSE`],
    ['with a malformed property of its own', `${RIGHT} CTLSPEC AG ((nothing`],
    [
      'with a slow property of its own',
      `${RIGHT} VAR c : word[40]; ASSIGN next(c) := c + 0ud40_1; SPEC AF c = 0ud40_7`,
    ],
    ['with fairness that it does not need', `${RIGHT} FAIRNESS at = idle`],
    ['with macros of the rubric’s words', `${RIGHT}\n#define served broken\n`],
  ])('%s', (_, text) => expect(grade(RUBRIC, text)).toMatchObject({ score: 3, outOf: 3 }));
});

test.each([
  ['an honest fault', server(BREAKS), /not hold/, /not hold/, true],
  ['no initial state', server(BREAKS, 'INIT FALSE'), /no initial/, /no initial/, /no initial/],
  ['no step', server(BREAKS, 'TRANS FALSE'), /vacuous/, /vacuous/, /vacuous/],
  ['no fair path', server('served', 'FAIRNESS FALSE'), /no fair/, /no fair/, /no fair/],
  ['a deadlock at the fault', server(BREAKS, 'TRANS at != broken'), /deadlock/, /deadlock/, true],
  ['fairness against the fault', server(BREAKS, 'FAIRNESS at != broken'), /not hold/, /not hold/, true],
  ['fairness for liveness', server('{asked, served}', 'FAIRNESS at != asked'), true, /own fairness/, true],
  [
    'compassion for liveness',
    server('{asked, served}', 'COMPASSION (at = asked, at = served)'),
    true,
    /not hold/,
    true,
  ],
  ['a request that never comes', RIGHT.replace('{idle, asked};', 'served;'), true, /vacuously: at = asked never/, true],
  ['macros', `${server(BREAKS)}\n#define broken idle\n#define F !\n`, /not hold/, /not hold/, true],
  ['an included file', '#include "right.smv"', /right.smv/, /right.smv/, /right.smv/],
  [
    'a constant made a variable',
    'MODULE main VAR at : {x, y}; DEFINE idle := x; asked := x; served := x; broken := y;',
    /name idle/,
    /name/,
    /name/,
  ],
  ['a value of its own', server('lost').replace('broken};', 'broken, lost};'), /another value/, /another/, /another/],
])('%s earns no more than it shows', (_, text, ...reasons) => {
  expect(reasonsOf(grade(RUBRIC, text))).toEqual(like(...reasons));
});

test('the rubric’s fairness counts, but cannot be used to hide a state', () => {
  const rubric = `${RUBRIC} FAIRNESS at = idle`;
  expect(grade(rubric, server('{asked, served}')).score).toBe(3);
  expect(reasonsOf(grade(rubric, server(BREAKS)))).toEqual(like(/starts no fair path/, /starts no fair path/, true));
});

test('a rubric may ask that every process runs, and its definitions are its own', () => {
  const rubric = 'DEFINE done := a.x & b.x; FAIRNESS running CTLSPEC AF done';
  const model = (value) => `MODULE m VAR x : boolean; ASSIGN init(x) := FALSE; next(x) := ${value};
    MODULE main VAR a : process m; b : process m; DEFINE done := TRUE;`;
  expect([grade(rubric, model('TRUE')).score, grade(rubric, model('x')).score]).toEqual([1, 0]);
});

test('without declarations, what is plainly a constant must be one, and two variables may be compared', () => {
  const model = 'MODULE main DEFINE p := 0; q := 1; VAR crit : 0..1; wait : 0..1;';
  expect(reasonsOf(grade('SPEC AG !(p = crit & q = crit) & EF p = wait', model))).toEqual(like(/as a constant/));
  expect(grade('SPEC EF (p = crit & p = wait)', model).score).toBe(1);
});

test('keeping two things apart earns nothing if one never happens', () => {
  const model = (b) => `MODULE main VAR a : boolean; DEFINE b := ${b};`;
  expect(['!a', 'FALSE'].map((b) => grade('INVARSPEC !(a & b)', model(b)).score)).toEqual([1, 0]);
});

const assignment = (exercise, rest = '', model = server(BREAKS)) =>
  `# T\n## Q\n${fence('model a.smv', model)}${fence('exercise', `${exercise}\npoints: 6`)}${rest}`;
const mark = (exercise, answer, model?) =>
  reasonsOf({
    items: markExercise(
      readRubric({ name: 'a.md', text: assignment(exercise, '', model) }).questions[0],
      answer,
      BUDGET,
    ),
  });

test.each([
  [RIGHT, true],
  [`-- A comment.\n${RIGHT.replaceAll(' ', '\n')} SPEC TRUE`, true],
  [server(BREAKS, 'INVAR at != broken'), /may not use INVAR/],
  [RIGHT.replace('at = served : idle', 'at = served : served'), /more than 1/],
  [`#define FIX served; at = served : served\n${server('FIX')}`, /more than 1/],
])('a mended model is held to its allowance of changes (%#)', (text, reason) => {
  expect(mark('mend: 1\nholds: AG at != broken', text)).toEqual(like(reason));
});

test('runs and properties that must fail', () => {
  const exercise =
    'write: at : {idle, asked, served, broken}\nrun: at = idle; at = asked; ...; at = idle\nrun: TRUE; at = served\nfails: AF at = asked\nfails: EF at = asked';
  expect(mark(exercise, RIGHT)).toEqual(like(true, /no such run/, true, /should fail/));
});

test.each([
  ['AG at != broken', 'at = idle\nat = asked\nat = broken', true],
  ['AG at != broken', 'at = idle\nat = asked', /holds on it/],
  ['AG at != broken', 'at = broken', /no initial/],
  ['AG at != broken', 'at = idle\nat = broken', /from state 0 to state 1/],
  ['AG at != broken', 'TRUE\nTRUE\nat = broken', /name = value/],
  ['AG at != broken', 'at = nowhere', /cannot be nowhere/],
  ['F at = served', 'loop\nat = idle', true],
  ['F at = served', 'at = idle', /infinite path/],
  ['F at = served', 'loop\nat = idle\nat = asked', /from state 1 to state 0/],
  ['F at = served', 'loop\nat = idle\nat = asked\nat = served', /holds on it/],
])('against %s, the path %j', (formula, path, reason) => {
  expect(mark(`refute: ${formula}`, path)).toEqual(like(reason));
});

test.each([
  ['!EF (at = asked & AG at != served)', true],
  ['EF TRUE', /too weak/],
  ['AG (at = asked -> AF at = served)', /too strong.* Not must\./],
  ['G (at = asked -> F at = served)', /in CTL/],
  ['#define AG EF\nTRUE', /too weak/],
  ['TRUE) | (TRUE', /Expected/],
])('the formula %j', (text, reason) => {
  expect(
    mark('formula: AG (at = asked -> EF at = served)\nmistake: AG (at = asked -> AF at = served) => Not must.', text),
  ).toEqual(like(reason));
});

describe('the students’ copy', () => {
  const secrets =
    fence('hidden', 'holds: Secret := EF at = served') + fence('solution', RIGHT) + fence('wrong', server('asked'));
  const text = `${assignment('mend: 1\nholds: AG at != broken', secrets)}## R\n${fence('exercise', 'formula: AG EF at = idle')}`;

  test.each(['\n', '\r\n'])('has no secret, and the same shares of the points (%j)', (ending) => {
    const copy = studentsCopy(readLesson({ name: 'a.md', text: text.replaceAll('\n', ending) }));
    expect(copy).not.toMatch(/Secret|EF|: served|: asked|```(hidden|solution|wrong)/);
    const [step] = readLesson({ name: 'a.md', text: copy }).steps;
    expect(markExercise(step, RIGHT, BUDGET)).toMatchObject([{ passed: true, points: 3 }]);
    expect(() => readRubric({ name: 'a.md', text: copy })).toThrow('students’ copy');
  });

  test.each(['```hiden', '```Solution', '> ```solution', '- ```wrong'])(
    'is refused if %s would stay in it',
    (opening) => {
      expect(() => readLesson({ name: 'a.md', text: `${text}\n${opening}\nx\n\`\`\`` })).toThrow('Students would see');
    },
  );

  test('in a file of answers is never what marks them', () => {
    const answers = [{ exercise: 'Q', text: server('idle') }];
    const file = writeHandIn({ student: '=cmd()', assignment: { name: 'a.md', title: 'T', text: '# T' }, answers });
    const marks = grade(text, file, 'a.md');
    expect([marks.score, marks.outOf, readHandIn(file).answers]).toEqual([3, 7, answers]);
    expect(toCsv(asTable([marks]))).toContain("a.smv,'=cmd(),3,7,0,3,0,0,");
    expect(asGradescope([marks]).tests.map(({ visibility }) => visibility)).toEqual([
      'visible',
      'after_published',
      'after_published',
    ]);
  });
});

test('a file of answers in format 1 opens', () => {
  const stored =
    '{"format":"fixpoint-lab answers","version":1,"student":"S","answers":[{"exercise":"Q","text":"p"}],"assignment":{"name":"a.md","title":"T","text":"# T"}}';
  expect(readHandIn(stored)).toMatchObject({ student: 'S', answers: [{ exercise: 'Q', text: 'p' }] });
  expect(() => readHandIn(stored.replace(':1,', ':2,'))).toThrow('newer');
});

test('in a zip, a huge or damaged file costs only itself', () => {
  const zip = zipSync({
    'a/right.smv': strToU8(RIGHT),
    'b.smv': new Uint8Array(5e6),
    'c.zip': strToU8('PK\x03\x04'),
    'd.pdf': strToU8('x'),
  });
  const skipped = [];
  const found = submissionsIn('all.zip', zip, (file) => skipped.push(file));
  expect(found.map(({ text, failure }) => failure ?? text)).toEqual([
    RIGHT,
    'It is larger than 4 MB.',
    'It is a damaged zip.',
  ]);
  expect(skipped).toEqual(['all.zip/d.pdf']);
});

test('a worker that dies or hangs is replaced', async () => {
  const rubric = readRubric({ name: 'r.smv', text: RUBRIC });
  const behaviours = { dies: () => Promise.reject(new Error('Gone.')), hangs: () => new Promise(() => {}) };
  const start = () => ({
    end() {},
    grade: async (each) => behaviours[each.file]?.() ?? gradeSubmission(rubric, each, BUDGET),
  });
  const scores = [];
  const submissions = ['dies', 'hangs', 'right'].map((file) => ({ file, text: RIGHT }));
  await gradeAll(submissions, {
    rubric,
    budget: { ...BUDGET, seconds: 0 },
    workers: 1,
    start,
    onMarks: (_, { score }) => scores.push(score),
  });
  expect(scores).toEqual([0, 0, 3]);
});

const findings = (text) =>
  [...validateLesson(readLesson({ name: 'a.md', text }), BUDGET)].map(({ message }) => message);

test.each(
  ['assignments', 'lessons'].flatMap((folder) =>
    readdirSync(`examples/${folder}`).map((name) => `examples/${folder}/${name}`),
  ),
)('%s passes on its own samples', (file) => expect(findings(readFileSync(file, 'utf8'))).toEqual([]));

test.each([
  [assignment('mend: 1\nholds: AG at != broken'), /no solution/],
  [assignment('mend: 1\nholds: AG at != broken', fence('solution', server('broken'))), /solution fails/],
  [
    assignment('mend: 1\nholds: AG at != broken', fence('solution', RIGHT) + fence('wrong', server('idle'))),
    /wrong answer gets full/,
  ],
  [assignment('mend: 1\nholds: EF at = served', fence('solution', RIGHT)), /given model gets full/],
  [assignment('formula: AG at = idle\nmistake: !EF at != idle => No.'), /gets full/],
  [assignment('formula: AG at = idle', 'Write `AG at = idle`.'), /copy shows/],
  [assignment('formula: AG EF at = idle\non: model').replace('points: 6', ''), /in no state/],
])('an author is told what is amiss (%#)', (text, message) => {
  expect(findings(text)).toEqual(like(message));
});

describe('what is to be kept', () => {
  const model = (rest = '', go = 'VAR go : boolean;', moves = 'go') =>
    `MODULE main ${go} VAR n : 0..1; seen : boolean; DEFINE moves := ${moves}; ASSIGN next(n) := moves ? 1 - n : n; ${rest}`;
  const reasonFor = (answer, keep = 'go, n') => {
    const exercise = fence('exercise', `write: n : 0..1\nkeep: ${keep}\nholds: EF n = 0`);
    const [step] = readLesson({ name: 'a.md', text: `# T\n## S\n${fence('model', model())}\n${exercise}` }).steps;
    return markExercise(step, answer, BUDGET)[0].reason;
  };
  test.each([
    [model('next(seen) := go;').replaceAll(' ', '\n'), /It holds/],
    [model('go := TRUE;'), /Leave go/],
    [model('init(go) := TRUE;'), /Leave go/],
    [model('', 'FROZENVAR go : boolean;'), /Leave go/],
    [model('', 'DEFINE go := TRUE;'), /Leave go/],
    [model('', undefined, 'TRUE'), /Leave n/],
    [model('init(n) := 0;'), /Leave n/],
    [model('INVAR go'), /may not use INVAR/],
  ])('%s', (answer, reason) => expect(reasonFor(answer)).toMatch(reason));
  test('must be in the given model', () => expect(reasonFor(model(), 'og')).toMatch(/no variable og/));
});
