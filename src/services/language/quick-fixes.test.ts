import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../model/spans';
import { check } from '../check';
import { diagnose, quickFixes } from '.';

/** The text after each fix of its first diagnostic. */
async function mendings(text) {
  const fixes = await quickFixes({ text, options: {} }, check(text).diagnostics[0]);
  return fixes.map(({ edits }) => applyEdits(text, edits));
}

/** `«a¦b¦c»` is `a` before the fixes, `b` after the first and `c` after the second. */
async function expectMendings(pattern, count = 1) {
  const version = (i) => `MODULE main ${pattern.replace(/«(.*?)»/gs, (_, choices) => choices.split('¦')[i])}`;
  const mended = await mendings(version(0));
  expect(mended).toEqual(Array.from({ length: count }, (_, i) => version(i + 1)));
  for (const text of mended) expect(check(text).status).toBe('ok');
}

describe('a case that is not exhaustive gets a last branch', () => {
  test.each([
    'VAR n : 0..3; ASSIGN next(n) := case n < 3 : n + 1; «¦TRUE : n; »esac;',
    'VAR n : 0..3;\nASSIGN\n  next(n) := case\n      n < 3 : n + 1; -- up; then\n«¦      TRUE : n;\n»    esac;',
    'VAR n : 0..3;\nASSIGN\n\tnext(n) := case n = 0 : 1;\n\t                n = 1 :\n   2;« ¦\n\t                TRUE : n; »esac;',
    'VAR n : 0..3; ASSIGN next(n) := case\n  n < 3 : case\n    n = 0 : 1;\n    TRUE : 2;\n  esac;\n«¦  TRUE : n;\n»esac;',
    'VAR n : 0..3; c : m(n); MODULE m(p) ASSIGN next(p) := case p < 3 : p + 1; «¦TRUE : p; »esac;',
    'VAR a : array 0..2 of 0..3; c : m(a, 0); d : m(a, 1); MODULE m(v, i) ASSIGN next(v[i + 1]) := case v[0] = 0 : 1; «¦TRUE : v[i + 1]; »esac;',
    'VAR c : m; ASSIGN next(c.s) := case c.s = a : b; «¦TRUE : c.s; »esac; MODULE m VAR s : {a, b};',
    'VAR n : 2..3; b : boolean; ASSIGN init(n) := case b : 3; «¦TRUE : 3; »esac;',
    'VAR n : 0..3; b : boolean; ASSIGN next(n) := 1 + case b : 2; «¦TRUE : 2; »esac;',
    'VAR n : 0..3; DEFINE d := case n = 0 : TRUE; «¦TRUE : FALSE; »esac; INVARSPEC d',
    // FALSE would let n run over.
    'VAR n : 0..3; DEFINE d := case n < 3 : FALSE; «¦TRUE : TRUE; »esac; INVARSPEC d ASSIGN next(n) := d ? 0 : n + 1;',
  ])('%s', (pattern) => expectMendings(pattern));
});

describe('a value out of range', () => {
  test.each([
    'VAR n : 0..«3¦5»; ASSIGN init(n) := 5;',
    'VAR n : 0..«3¦7»; ASSIGN next(n) := case n > 0 : n - 1; TRUE : 7; esac;',
    'VAR a : array 0..1 of «0..3¦-2..3»; m : -2..1; ASSIGN next(a[1]) := m;',
    'VAR s : {a, b«¦, c»}; t : {a, c}; ASSIGN next(s) := t;',
    'VAR n : 1..3; ASSIGN next(n) := «n - 1¦max(n - 1, 1)»;',
  ])('%s', (pattern) => expectMendings(pattern));

  test('a counter wraps round or stops, since no range is wide enough', () =>
    expectMendings('VAR n : 0..3; ASSIGN next(n) := «n + 1¦(n + 1) mod 4¦min(n + 1, 3)»;', 2));

  test.each([
    'VAR n : 0..3; m : 0..3; ASSIGN init(n) := 5; next(m) := n;',
    'VAR n : 0..1; ASSIGN init(n) := 2; INVARSPEC case n = 0 : TRUE; n = 1 : FALSE; esac',
  ])('the range stays where a wider one would bring another error: %s', (body) => expectMendings(body, 0));
});

test('a fix that would land in the name of a macro is not offered', () =>
  expectMendings('VAR n : 0..3;\n#define STEP_ON case n < 3 : n + 1; esac\nASSIGN next(n) := STEP_ON;', 0));

describe('hints about formulas', () => {
  const variables = 'VAR p : boolean; q : boolean; r : boolean;';

  test.each([
    'SPEC «AG p -> q¦AG (p -> q)¦(AG p) -> q»',
    'SPEC «AG p & r -> AF q¦AG (p & r -> AF q)¦(AG p) & r -> AF q»',
    'LTLSPEC «G !p -> F q¦G (!p -> F q)¦(G !p) -> F q»',
    'SPEC «EF (p -> q)¦EF (p & q)¦AG (p -> q)»',
    'SPEC AG «EF (p | r -> q)¦EF ((p | r) & q)¦AG (p | r -> q)»',
  ])('%s', (pattern) => expectMendings(`${variables} ${pattern}`, 2));

  test('the hint gives the parse, also for a formula beside the model', () => {
    const [hint] = check(`MODULE main ${variables}`, { specs: ['AG p -> q'] }).diagnostics;
    expect(hint).toMatchObject({ severity: 'info', code: 'temporal-precedence', formula: 'AG p -> q' });
    expect(hint.message).toContain('read as (AG p) -> q');
  });

  test.each([
    'SPEC (AG p) -> q',
    'SPEC AG (p -> q)',
    'SPEC AG p -> AG q',
    'SPEC AG (EX p -> q)',
    'SPEC EF AG (p -> q)',
    'LTLSPEC G F p -> G F q',
  ])('%s has none', (property) => expect(diagnose(`MODULE main ${variables} ${property}`)).toEqual([]));
});
