import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyEdits } from '../../../model/spans';
import { readModel } from '../..';
import { ProblemList } from '../../problem-list';
import { tokenize } from '../lexer';

const START = 'MODULE main\nVAR p : boolean; q : boolean; n : 0..3; light : {red, green};\n';
const whole = (text) =>
  /^(\W*MODULE|module|Here)/.test(text) ? text : text.startsWith('^') ? text.slice(1) : START + text;

function problemsOf(text) {
  const problems = new ProblemList();
  readModel(text, problems, {}, () => text.length + 1);
  return problems.all.filter(({ code }) => code !== 'old-dialect');
}
const words = (text) =>
  tokenize(text)
    .map((token) => token.text)
    .join(' ');

/** What was written, what the one message says, and the text after the first fix. */
const MENDED = [
  ['SPEC AG (p&&q && p)', /"&", not "&&"/, 'SPEC AG (p & q & p)'],
  ['SPEC p || q', /"\|\|"/, 'SPEC p | q'],
  ['SPEC AG n == 1', /"=", not "=="/, 'SPEC AG n = 1'],
  ['SPEC n <> 1', /"!=", not "<>"/, 'SPEC n != 1'],
  ['SPEC n /= 1', /"!="/, 'SPEC n != 1'],
  ['SPEC p=>q', /"->"/, 'SPEC p -> q'],
  ['SPEC p <=> q', /"<->"/, 'SPEC p <-> q'],
  ['SPEC p /\\ q', /"&"/, 'SPEC p & q'],
  ['SPEC p AND q', /"&", not "AND"/, 'SPEC p & q'],
  ['SPEC AG (p or q)', /"\|"/, 'SPEC AG (p | q)'],
  ['SPEC not light = red & p', /"!", not "not"/, 'SPEC !(light = red) & p'],
  ['SPEC not(p)', /"!"/, 'SPEC !(p)'],
  ['SPEC ~p', /"!"/, 'SPEC !p'],
  ['ASSIGN next(n) := (n+1)%4;', /"mod"/, 'ASSIGN next(n) := (n + 1) mod 4;'],
  ['ASSIGN next(n) := n // 2;', /Division/, 'ASSIGN next(n) := n / 2;'],
  ['ASSIGN init(n) := 0; // 2;', /Comments/, 'ASSIGN init(n) := 0;'],
  ['ASSIGN init(n) := 0; n := 3 - n;', /mean next\(n\)/, 'ASSIGN init(n) := 0; next(n) := 3 - n;'],
  ['ASSIGN n := 0; next(n) := n;', /mean init\(n\)/, 'ASSIGN init(n) := 0; next(n) := n;'],
  ["ASSIGN n' = n;", /next\(x\)/, 'ASSIGN next(n) := n;'],
  ['ASSIGN n--;', /no "--"/, 'ASSIGN next(n) := n - 1;'],
  [
    'ASSIGN n := case p : 0; case q : 1; case TRUE : 2; esac;',
    /stands once/,
    'ASSIGN n := case p : 0; q : 1; TRUE : 2; esac;',
  ],
  ['ASSIGN n := case p : 0; break; TRUE : 2; esac;', /"break"/, 'ASSIGN n := case p : 0; TRUE : 2; esac;'],
  ['ASSIGN n := 0; assert(n < 2);', /INVARSPEC/, 'ASSIGN n := 0; INVARSPEC (n < 2);'],
  ['VAR k : [0,3];', /range/, 'VAR k : 0..3;'],
  ['SPEC light in [red, green]', /braces/, 'SPEC light in {red, green}'],
  ['MODULE m(boolean a) MODULE main', /no type/, 'MODULE m(a) MODULE main'],
  ['MODULE m MODULE main VAR i : new m;', /"new"/, 'MODULE m MODULE main VAR i : m;'],
  [
    'VAR i : m; SPEC full MODULE m DEFINE full := TRUE;',
    /"i.full"/,
    'VAR i : m; SPEC i.full MODULE m DEFINE full := TRUE;',
  ],
  ['SPEC p^q', /"xor"/, 'SPEC p xor q'],
  ["TRANS n' = n", /next\(x\)/, 'TRANS next(n) = n'],
  ["SPEC light = 'red'", /without quotes/, 'SPEC light = red'],
  ["// it's the light\nSPEC p// and more", /"--", not "\/\/"/, 'SPEC p'],
  ['/* two\nlines */ SPEC p', /\/--/, 'SPEC p'],
  ['(* TLA *) SPEC p', /\/--/, 'SPEC p'],
  ['# the light\nSPEC p', /not "#"/, 'SPEC p'],
  ['% the light\nSPEC p', /not "%"/, 'SPEC p'],
  ['init(p) := FALSE;\nnext(p) := !p;', /ASSIGN/, 'ASSIGN init(p) := FALSE; next(p) := !p;'],
  ['both := p & q;', /DEFINE/, 'DEFINE both := p & q;'],
  ['p := q;', /ASSIGN/, 'ASSIGN p := q;'],
  ['DEFINE d := p;\nnext(p) := d;', /ASSIGN/, 'DEFINE d := p; ASSIGN next(p) := d;'],
  ['MODULE main\n  p : boolean;\n  q : 0..1;', /VAR/, 'MODULE main VAR p : boolean; q : 0..1;'],
  ['^VAR p : boolean;', /MODULE main/, 'MODULE main VAR p : boolean;'],
  ['AG (p -> AF q)', /CTLSPEC/, 'CTLSPEC AG (p -> AF q)'],
  ['LTLSPEC G p;\nF q;', /its own LTLSPEC/, 'LTLSPEC G p; LTLSPEC F q;'],
  [
    'module main\nvar p : boolean;\nassign\n init(p) := TRUE;\nspec AG p',
    /capitals/,
    'MODULE main VAR p : boolean; ASSIGN init(p) := TRUE; SPEC AG p',
  ],
  ['ASSING\n init(p) := TRUE;', /ASSIGN/, 'ASSIGN init(p) := TRUE;'],
  ['LTL G p', /LTLSPEC/, 'LTLSPEC G p'],
  ['ASSIGN: init(p) := TRUE;', /":"/, 'ASSIGN init(p) := TRUE;'],
  ['ASSIGN INIT(p) := TRUE; NEXT(p) := q;', /lower case/, 'ASSIGN init(p) := TRUE; next(p) := q;'],
  ['SPEC p\nendmodule', /needs no/, 'SPEC p'],
  ['VAR b : bool; c : bool;', /"boolean"/, 'VAR b : boolean; c : boolean;'],
  ['VAR b : int;', /no type "int"/, 'VAR b : 0..255;'],
  ['VAR bool b;', /before its type/, 'VAR b : boolean;'],
  ['VAR a, b : 0..1;', /of its own/, 'VAR a : 0..1; b : 0..1;'],
  ['VAR b : [0..3];', /no brackets/, 'VAR b : 0..3;'],
  ['VAR b : array[0..3] of boolean;', /no brackets/, 'VAR b : array 0..3 of boolean;'],
  ['VAR b : boolean[4];', /array 0..3/, 'VAR b : array 0..3 of boolean;'],
  ['VAR b : enum {on, off};', /without "enum"/, 'VAR b : {on, off};'],
  ['VAR b : {on, off,};', /last item/, 'VAR b : {on, off};'],
  ['VAR b : 0 to 3;', /"\.\."/, 'VAR b : 0..3;'],
  ['VAR b := boolean;', /declared with ":"/, 'VAR b : boolean;'],
  ['VAR b : 0..1 = 0; c : 0..1;', /under ASSIGN/, 'VAR b : 0..1; ASSIGN init(b) := 0; VAR c : 0..1;'],
  [
    'VAR count : 0..3;\nASSIGN next(count) := count;\nSPEC count(p, q) = count',
    /reserved/,
    'VAR count_ : 0..3; ASSIGN next(count_) := count_; SPEC count(p, q) = count_',
  ],
  ['VAR s : {A, B};\nSPEC A [ s = A U s = B ]', /reserved/, 'VAR s : {a, B}; SPEC A [ s = a U s = B ]'],
  ['MODULE m(a : boolean, b : 0..3)\nMODULE main', /no type/, 'MODULE m(a, b) MODULE main'],
  ['ASSIGN init(p) = TRUE; next(p) = q;', /":=", not "="/, 'ASSIGN init(p) := TRUE; next(p) := q;'],
  ['DEFINE d == p;', /":="/, 'DEFINE d := p;'],
  ['VAR k : word[2]; ASSIGN k += 0ud2_1;', /no "\+="/, 'VAR k : word[2]; ASSIGN next(k) := k + 0ud2_1;'],
  ['TRANS next(p) := q', /with "="/, 'TRANS next(p) = q'],
  ['ASSIGN next(n) := if p then 1 else 0;', /no "if"/, 'ASSIGN next(n) := case p : 1; TRUE : 0; esac;'],
  [
    'ASSIGN next(n) := if (p) then 1 else if q then 2 else 0 endif;',
    /no "if"/,
    'ASSIGN next(n) := case (p) : 1; q : 2; TRUE : 0; esac;',
  ],
  ['ASSIGN next(n) := case p : 1; default : 0; esac;', /TRUE/, 'ASSIGN next(n) := case p : 1; TRUE : 0; esac;'],
  ['ASSIGN next(n) := case p : 1; else 0; esac;', /TRUE/, 'ASSIGN next(n) := case p : 1; TRUE : 0; esac;'],
  [
    'ASSIGN next(n) := case p -> 1; TRUE -> 0; esac;',
    /condition : value/,
    'ASSIGN next(n) := case p : 1; TRUE : 0; esac;',
  ],
  ['ASSIGN next(n) := case TRUE : 0; endcase;', /"esac"/, 'ASSIGN next(n) := case TRUE : 0; esac;'],
  ['ASSIGN next(n) := case TRUE : 0;\nnext(p) := q;', /esac/, 'ASSIGN next(n) := case TRUE : 0; esac; next(p) := q;'],
  ['ASSIGN next(n) := case TRUE : 0;\nSPEC p', /esac/, 'ASSIGN next(n) := case TRUE : 0; esac; SPEC p'],
  ['ASSIGN next(n) := case TRUE : 0;', /esac/, 'ASSIGN next(n) := case TRUE : 0; esac;'],
  ['ASSIGN next(n) := p : 1; TRUE : 0; esac;', /"case"/, 'ASSIGN next(n) := case p : 1; TRUE : 0; esac;'],
  ['SPEC AG (p -> AF q\nSPEC p', /still open/, 'SPEC AG (p -> AF q) SPEC p'],
  ['SPEC AG p)', /closes nothing/, 'SPEC AG p'],
  ['SPEC AG (p & )', /right side/, 'SPEC AG (p)'],
  ['LTLSPEC GF p', /G F, not GF/, 'LTLSPEC G F p'],
  ['SPEC AGEF(p)', /AG EF/, 'SPEC AG EF (p)'],
  ['SPEC ag p', /capitals/, 'SPEC AG p'],
  ['SPEC AGp', /space/, 'SPEC AG p'],
  ['SPEC A G p', /one word/, 'SPEC AG p'],
  ['SPEC A[] p', /one word/, 'SPEC AG p'],
  ['SPEC E<> p', /one word/, 'SPEC EF p'],
  ['SPEC ∀□ p', /one word/, 'SPEC AG p'],
  ['SPEC A [ F p ]', /one word/, 'SPEC AF (p)'],
  ['LTLSPEC [](p -> <>q)', /G, F and X/, 'LTLSPEC G (p -> F q)'],
  ['SPEC []<>p', /G, F and X/, 'LTLSPEC G F p'],
  ['LTLSPEC □◇p', /G, F and X/, 'LTLSPEC G F p'],
  ['LTLSPEC always (p -> eventually q)', /G, F and X/, 'LTLSPEC G (p -> F q)'],
  ['SPEC A(p U q)', /square/, 'SPEC A [ p U q ]'],
  ['SPEC AG (p EU q)', /E \[ p U q \]/, 'SPEC AG (E [ p U q ])'],
  ['SPEC AU(p, q)', /A \[ p U q \]/, 'SPEC A [ p U q ]'],
  ['SPEC A [ p W q ]', /no W/, 'SPEC !E [ !(q) U !(p) & !(q) ]'],
  ['LTLSPEC q -> n = 1 W q', /\| G p/, 'LTLSPEC q -> ((n = 1 U q) | G (n = 1))'],
  ['LTLSPEC p R q', /"V"/, 'LTLSPEC p V q'],
  ['LTLSPEC F[4] p', /\[0, 4\]/, 'LTLSPEC F [0, 4] p'],
  ['SPEC AF<=3 p', /ABF 0..3/, 'SPEC ABF 0..3 p'],
  ['SPEC G (p -> F q)', /LTLSPEC/, 'LTLSPEC G (p -> F q)'],
  ['LTLSPEC AG EF p', /CTLSPEC/, 'CTLSPEC AG EF p'],
  ['INVARSPEC AG p', /CTLSPEC/, 'CTLSPEC AG p'],
  ['SPEC AG !light = red', /binds more tightly/, 'SPEC AG !(light = red)'],
  ['SPEC light != {red, green}', /"in"/, 'SPEC !(light in {red, green})'],
  ['SPEC AG (light = red | green)', /whole condition/, 'SPEC AG (light = red | light = green)'],
  ['INIT 0 < n < 3', /truth value/, 'INIT (0 < n & n < 3)'],
  ['TRANS p -> next(q) & q -> next(p)', /read as/, 'TRANS (p -> next(q)) & (q -> next(p))'],
  ['ASSIGN next(n) := n - 1 mod 4;', /"mod" binds/, 'ASSIGN next(n) := (n - 1) mod 4;'],
  ['INIT p = true\nSPEC true', /TRUE/, 'INIT p = TRUE SPEC TRUE'],
  ['Here it is:\n```smv\nMODULE main\n```\nEnjoy!', /Markdown/, 'MODULE main'],
  ['MODULE top\nVAR p : boolean;', /no MODULE main/, 'MODULE main VAR top : top; MODULE top VAR p : boolean;'],
];

test.each(MENDED)('%j gets one message, and its fix', (written, message, meant) => {
  const text = whole(written);
  const problems = problemsOf(text);
  expect(problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
  const mended = applyEdits(text, problems[0].fixes[0].edits);
  expect([words(mended), problemsOf(mended)]).toEqual([words(whole(meant)), []]);
});

test.each([
  ['ASSIGN if (p) { n := 1; } else { n := 0; }\nSPEC p', /no "if" statement/],
  ['ASSIGN next(n) := 1 if p else 0;', /c \? a : b/],
  ['ASSIGN while (p) { n := 1; }', /no "while"/],
  ['ASSIGN next(n) := case n of 0 : 1; esac;', /no subject/],
  ['ASSIGN next(n) := case p : next(n) := 1; esac;', /assigns nothing/],
  ['ASSIGN next(n) := n ** 2;', /no powers/],
  ['ASSIGN next(n) := random(0, 3);', /a range such as/],
  ['SPEC forall i: i < n', /no quantifiers/],
  ['SPEC AG green', /x = green/],
  ['VAR a[3] : boolean; SPEC a[0]', /array 0..2 of/],
  ['VAR a : array 0..1 of boolean; ASSIGN init(a) := {FALSE, TRUE};', /square brackets/],
  ['VAR i : m; SPEC i->x MODULE m VAR x : boolean;', /by a dot/],
  ['LTLSPEC p ~> q', /G \(p -> F q\)/],
  ['SPEC AG F p', /AF or EF/],
  ['VAR door : {shut, ajar};\nSPEC AG door != red', /always TRUE/],
  ['VAR xs : array integer of integer;', /nuXmv/],
  ['MODULE m DEFINE d := p; MODULE main VAR p : boolean; i : m;', /as a parameter/],
  ['^active proctype P() { skip }', /Promela/],
  ['module m(input a); assign b = a; endmodule', /yosys -p/],
])('%j gets one message that says what to write', (written, message) => {
  expect(problemsOf(whole(written)).map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
});

test('different mistakes are all found at once', () => {
  const text = whole('// go\nnext(p) := p && q;\nLTLSPEC GF p\nSPEC (q');
  const problems = problemsOf(text);
  expect(problems).toHaveLength(5);
  expect(
    problemsOf(
      applyEdits(
        text,
        problems.flatMap(({ fixes }) => fixes[0].edits),
      ),
    ),
  ).toEqual([]);
});

test('a name that the model declares is no foreign word', () => {
  const text = whole('VAR not : boolean; R : boolean; if : boolean;\nSPEC not & R & if\nSPEC (p');
  expect(problemsOf(text).map(({ message }) => message)).toEqual([expect.stringMatching(/still open/)]);
});

test.each([
  'LTLSPEC G (p <-> q) -> G (p -> F q) & G F p',
  'LTLSPEC G p -> G q & F p',
  'SPEC AG p -> EG p',
  'SPEC p -> (q -> p)',
  'SPEC !p = q',
  'INIT (0 < n) = p',
  'ASSIGN next(n) := 1 + n mod 3;',
  'MODULE m(x) DEFINE d := x = a; MODULE main VAR u : {a, b}; v : {c}; i : m(u); j : m(v);',
  '/--\n```\n--/\nMODULE main',
])('%j means what it says, and gets no hint', (written) => {
  expect(problemsOf(written.startsWith('/') ? written : whole(written))).toEqual([]);
});

const CORPUS = '../shared/corpus/faults/mistakes';
if (!existsSync(CORPUS)) console.warn(`Skipped: ${CORPUS} is absent.`);

test.each(existsSync(CORPUS) ? readdirSync(CORPUS) : [])(
  '%s has at most one error, and loads after each of its fixes',
  (name) => {
    const text = readFileSync(`${CORPUS}/${name}`, 'utf8');
    const errorsOf = (source) => problemsOf(source).filter(({ severity }) => severity === 'error');
    expect(errorsOf(text).length).toBeLessThan(2);
    for (const { edits } of problemsOf(text).flatMap(({ fixes = [] }) => fixes))
      expect(errorsOf(applyEdits(text, edits))).toEqual([]);
  },
);
