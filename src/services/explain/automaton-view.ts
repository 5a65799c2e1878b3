import type { Expression } from '../../model/expression';
import { Interpreter } from '../../model/interpreter';
import type { Model } from '../../model/model';
import type { Path } from '../../model/replay';
import { automatonAgainst } from '../../transforms/buchi';
import { stateName } from '../../transforms/buchi-product';
import { acceptingRun, coverOf } from '../../transforms/buchi-reduction';
import type { Answers } from './answers';
import type { Outline } from './outline';
import type { AutomatonView, FormulaSource } from './queries';
import { isCompound } from './wording';

const LONGEST_SPELLED = 14;
const LONGEST_AMONG_MANY = 5;
const LETTERS = 'αβγδεζηθ';

/** Atoms are told apart by their whole text, which an outline may have cut. */
export function automatonOf(outline: Outline): ReturnType<typeof automatonAgainst> {
  return automatonAgainst(outline.formula, (part) =>
    outline.text(part).includes('…') ? JSON.stringify(part.span) : outline.text(part),
  );
}

export function describeAutomaton(
  model: Model,
  outline: Outline,
  source: FormulaSource,
  answers: Answers,
): AutomatonView {
  const automaton = automatonOf(outline);
  const { atoms, successors, accepting } = automaton;
  const longest = successors.length > 2 ? LONGEST_AMONG_MANY : LONGEST_SPELLED;
  const long = atoms.filter((atom) => outline.text(atom).length > longest);
  const literal = (value: boolean | undefined, index: number, isAlone: boolean): string[] => {
    const atom = atoms[index];
    const text = long.includes(atom) ? LETTERS[long.indexOf(atom)] : outline.text(atom);
    const isEnclosed =
      !long.includes(atom) && isCompound(atom, text) && (!value || (!isAlone && atom.operator !== 'atom'));
    return value === undefined ? [] : [`${value ? '' : '¬'}${isEnclosed ? `(${text})` : text}`];
  };
  const labelOf = (letters: bigint): string => {
    const cubes = coverOf(letters, atoms.length);
    const isAlone = cubes.flat().filter((value) => value !== undefined).length === 1;
    return cubes
      .map((cube) => cube.flatMap((value, atom) => literal(value, atom, isAlone)).join(' ∧ ') || 'true')
      .join('\n∨ ');
  };
  const path =
    answers.verdictOf(source).verdict === 'false' ? listed(() => answers.counterexampleOf(source)) : undefined;
  const letters = path?.states.map((state, step) => {
    const at = new Interpreter(state, new Interpreter(path.states[step + 1] ?? path.states[path.loopStart as number]));
    return atoms.reduce(
      (letter, { expression }, atom) => letter | (Number(at.holds(expression as Expression)) << atom),
      0,
    );
  });
  return {
    states: accepting.map((isAccepting, state) => ({ name: stateName(state), accepting: isAccepting })),
    edges: successors.flatMap((own, from) => [...own].map(([to, allowed]) => ({ from, to, label: labelOf(allowed) }))),
    glossary: long.map((atom, i) => ({ letter: LETTERS[i], text: outline.text(atom) })),
    run: path && letters && acceptingRun(automaton, letters, path.loopStart as number),
    search: model.compassion.length === 0 ? { source: { property: model.properties.length }, id: 0 } : undefined,
  };
}

const LONGEST_RUN = 2000;

/** The automaton is worth seeing even where its counterexample is too long to list or to follow. */
function listed(find: () => Path | undefined): Path | undefined {
  try {
    const path = find();
    return path && path.states.length <= LONGEST_RUN ? path : undefined;
  } catch {
    return undefined;
  }
}
