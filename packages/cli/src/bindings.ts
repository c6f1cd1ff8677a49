// What names stand for.
import type { Domain } from '@chert/ring';
import { findPart, type Syntax } from '@chert/ring/internal/text';
import { type Binding, Evaluation, type Scope } from './evaluation.js';
import type { LazyValue } from './lacunary.js';
import type { Operand } from './values.js';

/** A name for a ball keeps its expression, so that a later statement can have more bits of it. */
export class Deferred implements Binding {
  readonly source: readonly [Syntax, Scope];
  readonly depth: number;
  private readonly known = new Map<number, LazyValue>();
  private readonly needs: Deferred[];

  /** It keeps those names of the scope that it uses, as they are at this moment. */
  constructor(
    syntax: Syntax,
    scope: Scope,
    private readonly base: Domain<Operand>,
    first?: { readonly prec: number; readonly value: LazyValue },
  ) {
    const used = new Map<string, Binding>();
    findPart(syntax, (part) => {
      if ('name' in part && scope.has(part.name)) used.set(part.name, scope.get(part.name)!);
      return false;
    });
    this.source = [syntax, used];
    this.needs = [...used.values()].filter((binding) => binding instanceof Deferred);
    this.depth = 1 + this.needs.reduce((most, { depth }) => Math.max(most, depth), 0);
    if (first) this.known.set(first.prec, first.value);
  }

  /** A chain of assignments may be longer than the call stack is deep, so this has a stack of its own. */
  value(run: Evaluation): LazyValue {
    const prec = run.prec();
    for (const pending: Deferred[] = [this]; pending.length > 0;) {
      const { known, needs, source } = pending.at(-1)!;
      const missing = known.has(prec) ? [] : needs.filter((need) => !need.known.has(prec));
      missing.forEach((need) => pending.push(need));
      if (missing.length > 0) continue;
      if (!known.has(prec))
        known.set(prec, new Evaluation(source[1], prec).of(source[0], this.base));
      pending.pop();
    }
    return this.known.get(prec)!;
  }
}
