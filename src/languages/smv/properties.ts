import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Connective, Formula } from '../../model/formula';
import type { Property } from '../../model/model';
import { ProblemError } from '../../model/problem';
import { foldUp, walk } from '../../model/recursion';
import { formulaHints } from './formula-hints';
import { connect } from './operators';
import { checkPlacement, STATE_ONLY } from './placement';
import type { Resolver } from './resolver';
import { explainTypeError } from './slips';
import type { Scope } from './symbols';
import type { DeclarationOf, Syntax } from './syntax';

const CONNECTIVES = new Map<string, Connective>([
  ['!', 'not'],
  ['&', 'and'],
  ['|', 'or'],
  ['xor', 'xor'],
  ['xnor', 'iff'],
  ['<->', 'iff'],
  ['->', 'implies'],
]);

/** Where each property was written. */
export const ORIGINS = new WeakMap<
  Property,
  { readonly declaration: DeclarationOf<'property'>; readonly declaredIn: Scope }
>();

function connectiveOf({ kind, text }: Syntax): Connective | undefined {
  return kind === 'unary' || kind === 'binary' ? CONNECTIVES.get(text) : undefined;
}

/** A formula that is wholly of the other logic needs only the other keyword. */
function checkLogic(
  { text, span }: Syntax,
  { propertyKind: kind, keyword, body }: DeclarationOf<'property'>,
  isRoot: boolean,
): void {
  const refuse = (message: string): never => {
    throw new ProblemError('wrong-logic', message, span);
  };
  if (text.length === 3) {
    if (kind !== 'compute' || !isRoot) refuse(`${text} [ … ] stands by itself after COMPUTE.`);
    return;
  }
  const isLtl = text.length === 1;
  if (kind !== 'invar' && isLtl === (kind === 'ltl')) return;
  const [logic, other] = isLtl ? ['an LTL', 'LTLSPEC'] : ['a CTL', 'CTLSPEC'];
  const operators = [...walk([body as Syntax])].filter((part) => part.kind === 'temporal');
  const quantified = 'XFG'.includes(text) ? ` A${text} or E${text}` : text === 'U' ? ' A [ p U q ] or E [ p U q ]' : '';
  if (keyword && kind !== 'compute' && operators.every((part) => part.text.length === text.length)) {
    const fault =
      kind === 'invar' ? `An INVARSPEC has no temporal operator such as ${text}.` : `${text} is ${logic} operator.`;
    const message = `${fault} Make this ${logic.split(' ')[0]} ${other}${kind === 'ctl' && quantified ? `, or write${quantified}` : ''}.`;
    throw new ProblemError('wrong-logic', message, span, {
      fixes: [{ title: `Change to ${other}`, edits: [{ span: keyword, text: other }] }],
    });
  }
  if (kind === 'invar') refuse(`An INVARSPEC has no temporal operator such as ${text}. Use CTLSPEC or LTLSPEC.`);
  if (isLtl)
    refuse(
      `${text} is an LTL operator, and CTL needs a path quantifier with each.${quantified && ` Write${quantified}.`}`,
    );
  refuse(`${text} is a CTL operator, and LTL has no path quantifiers. One formula cannot have the operators of both.`);
}

function formulaOf(body: Syntax, declaration: DeclarationOf<'property'>, scope: Scope, resolver: Resolver): Formula {
  const kind = declaration.propertyKind;
  const forbidden = kind === 'ctl' || kind === 'compute' ? STATE_ONLY : 0;
  const operandsOf = (syntax: Syntax): readonly Syntax[] =>
    syntax.kind === 'temporal' || connectiveOf(syntax) ? syntax.operands : [];
  const combine = (syntax: Syntax, operands: Formula[]): Formula => {
    const { text, span, bounds } = syntax;
    const connective = connectiveOf(syntax);
    if (syntax.kind === 'temporal') {
      checkLogic(syntax, declaration, syntax === body);
      return { operator: text as Formula['operator'], operands, bounds, span };
    }
    if (!connective) {
      const expression = resolver.typing.boolean(resolver.operand(syntax, scope));
      return {
        operator: 'atom',
        operands,
        expression: checkPlacement(expression, forbidden, 'a CTL formula', span),
        span,
      };
    }
    if (syntax.isTemporal) return { operator: connective, operands, span };
    const parts = operands.map((operand) => operand.expression as Expression);
    const expression = connective === 'not' ? build.not(parts[0], span) : connect(text, parts, span);
    return { operator: connective, operands, expression, span };
  };
  try {
    return foldUp(body, new Map(), combine, operandsOf);
  } catch (error) {
    throw [...walk([body], operandsOf)].reduce((found, part) => explainTypeError(part, found), error);
  }
}

function contextOf({ context }: DeclarationOf<'property'>, scope: Scope, resolver: Resolver): Scope {
  if (!context) return scope;
  const entity = resolver.symbols.entities.get(resolver.fullName(context, scope) ?? '');
  if (entity?.kind !== 'instance') throw new ProblemError('undefined-name', 'IN must name an instance.', context.span);
  return entity.scope;
}

export function elaborateProperty(
  declaration: DeclarationOf<'property'>,
  declaredIn: Scope,
  resolver: Resolver,
): Property {
  const { propertyKind: kind, body, name, text, span } = declaration;
  const scope = contextOf(declaration, declaredIn, resolver);
  const formula = body && formulaOf(body, declaration, scope, resolver);
  if (kind === 'compute' && formula?.operator !== 'MIN' && formula?.operator !== 'MAX') {
    throw new ProblemError('wrong-logic', 'COMPUTE takes MIN [ start, end ] or MAX [ start, end ].', span);
  }
  for (const hint of body ? formulaHints(body) : []) resolver.typing.hints.push(hint);
  const property = { kind, instance: scope.path, name: name?.text, text, formula, span };
  ORIGINS.set(property, { declaration, declaredIn });
  return property;
}
