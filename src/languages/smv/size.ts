import { complete, descend, type Recursion } from '../../model/recursion';
import { enforce } from '../limits';
import type { Token } from './lexer';
import type { Module } from './syntax';

interface Size {
  instances: number;
  tokens: number;
  depth: number;
}

function tokensByModule(tokens: readonly Token[]): Map<string, number> {
  const counts = new Map<string, number>();
  let next = tokens.length;
  for (let at = tokens.length - 2; at >= 0; at--) {
    if (tokens[at].text !== 'MODULE') continue;
    counts.set(tokens[at + 1].text, next - at);
    next = at;
  }
  return counts;
}

/** Measures the tree of instances without unfolding it, so that one of exponential size is refused at once. */
export function enforceSize(modules: readonly Module[], tokens: readonly Token[]): void {
  const byName = new Map(modules.toReversed().map((module) => [module.name.text, module]));
  const counts = tokensByModule(tokens);
  const sizes = new Map<Module, Size>();
  function* measure(module: Module): Recursion<Size> {
    // A module that contains itself is an error of its own, reported later.
    sizes.set(module, { instances: 0, tokens: 0, depth: 0 });
    const size = { instances: 1, tokens: counts.get(module.name.text) ?? 0, depth: 1 };
    for (const declaration of module.declarations) {
      const inner = 'module' in declaration && byName.get(declaration.module.text);
      if (!inner) continue;
      const part = sizes.get(inner) ?? (yield* descend(measure(inner)));
      size.instances += declaration.kind === 'isa' ? Math.max(0, part.instances - 1) : part.instances;
      size.tokens += part.tokens;
      size.depth = Math.max(size.depth, part.depth + 1);
      enforce('instances', size.instances, declaration.span);
      enforce('tokens', size.tokens, declaration.span);
      enforce('nesting', size.depth, declaration.span);
    }
    sizes.set(module, size);
    return size;
  }
  const main = byName.get('main');
  if (main) complete(measure(main));
}
