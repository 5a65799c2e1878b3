// A model's parameters without its cells unfolded, so that they are known however large or faulty the rest is.
import type { Parameter } from '../../model/model';
import { ProblemList } from '../problem-list';
import { tokenize } from '../smv/lexer';
import { domainOf, parameterDomain, readParameter } from './domains';
import { Evaluator } from './evaluator';
import { CELL_VOCABULARY } from './keywords';
import { CellParser } from './parser';
import { Scope } from './scope';
import type { StatementOf } from './syntax';

export interface FittedParameter extends Omit<Parameter, 'span'> {
  /** False if the given value, or else the default, is outside the domain. `value` is then the nearest within it. */
  readonly fits: boolean;
}

function declareFitted(
  statement: StatementOf<'param'>,
  given: string | undefined,
  scope: Scope,
  evaluator: Evaluator,
): FittedParameter {
  const { type, values } = parameterDomain(statement, scope, evaluator);
  const isRange = type.kind === 'integer' && !values;
  const nearest = isRange ? (Number(given) > type.max ? type.max : type.min) : (values?.[0] ?? 'FALSE');
  const wanted = new ProblemList().attempt(() => readParameter(statement, given, scope, evaluator));
  const { parameter, constant } = wanted ?? readParameter(statement, String(nearest), scope, evaluator);
  const { name, value, domain } = parameter;
  scope.declare(name, { kind: 'value', value: constant, span: statement.name.span });
  return { name, value, domain, fits: wanted !== undefined };
}

/** Undefined if the text has an error of syntax, or one in a parameter's declaration. */
export function fitParameters(text: string, given: Readonly<Record<string, string>>): FittedParameter[] | undefined {
  const problems = new ProblemList();
  const { statements, constants } = new CellParser(tokenize(text, 0, CELL_VOCABULARY), problems).program();
  if (problems.hasErrors) return undefined;
  const evaluator = new Evaluator(constants);
  const scope = new Scope({ path: '', module: 'main', span: { start: 0, end: 0 } });
  const parameters: FittedParameter[] = [];
  return problems.attempt(() => {
    for (const { name, formals, body } of statements.filter((statement) => statement.kind === 'def')) {
      const { text, span } = name;
      scope.declare(text, { kind: 'def', name: text, formals, body, scope, results: new Map(), span });
    }
    for (const statement of statements) {
      if (statement.kind === 'type') {
        const { text, span } = statement.name;
        // A type that a chosen value spoils is the check's to report.
        problems.attempt(() =>
          scope.declare(text, { kind: 'type', domain: domainOf(statement.type, scope, evaluator), span }),
        );
      } else if (statement.kind === 'param') {
        const value = Object.hasOwn(given, statement.name.text) ? given[statement.name.text] : undefined;
        parameters.push(declareFitted(statement, value, scope, evaluator));
      }
    }
    return parameters;
  });
}
