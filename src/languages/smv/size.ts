import { complete, descend, type Recursion } from '../../model/recursion';
import { TreeSize } from '../tree-size';
import type { Token } from './lexer';
import type { Module } from './syntax';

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
  const sizes = new Map<Module, TreeSize>();
  function* measure(module: Module): Recursion<TreeSize> {
    // A module that contains itself is an error of its own, reported later.
    sizes.set(module, new TreeSize('tokens', 0, 0));
    const members = module.parameters.length + module.declarations.length;
    const size = new TreeSize('tokens', counts.get(module.name.text) ?? 0, members);
    for (const declaration of module.declarations) {
      const inner = 'module' in declaration && byName.get(declaration.module.text);
      if (!inner) continue;
      const part = sizes.get(inner) ?? (yield* descend(measure(inner)));
      size.add(part, declaration.kind === 'instance' ? declaration.name.text : undefined, declaration.span);
    }
    sizes.set(module, size);
    return size;
  }
  const main = byName.get('main');
  if (main) complete(measure(main));
}
