// Equal arguments give the same domain object, and a domain that nobody holds can be collected.

/**
 * A host's own weak references. A `WeakRef` keeps its target until the task ends, so with those alone
 * a synchronous loop would keep every domain that it makes.
 */
export interface WeakTable {
  /** A number by which to ask for the object. */
  add(target: object): number;
  /** The object, unless it has been collected. */
  get(ticket: number): object | undefined;
}

const LEAST_SWEEP = 32;

let weakTable: WeakTable | undefined;

/** The first table serves for good, since its tickets stay in use. */
export function internWith(table: WeakTable | undefined): void {
  weakTable ??= table;
}

/** Finds or makes the one object for a key. */
export class Interned<K, V extends object> {
  readonly #entries = new Map<K, WeakRef<V> | number>();
  #sweepAt = LEAST_SWEEP;

  get(key: K, make: () => V): V {
    const known = this.#find(key);
    if (known) return known;
    const made = make();
    // An onProgress may have made the same one meanwhile.
    const earlier = this.#find(key);
    if (earlier) return earlier;
    if (this.#entries.size >= this.#sweepAt) this.#sweep();
    this.#entries.set(key, weakTable ? weakTable.add(made) : new WeakRef(made));
    return made;
  }

  #find(key: K): V | undefined {
    const entry = this.#entries.get(key);
    return typeof entry === 'number' ? (weakTable!.get(entry) as V | undefined) : entry?.deref();
  }

  /** No finalizer runs within a task, so dead keys are dropped whenever the entries have doubled. */
  #sweep(): void {
    for (const key of this.#entries.keys()) {
      if (!this.#find(key)) this.#entries.delete(key);
    }
    this.#sweepAt = 2 * this.#entries.size + LEAST_SWEEP;
  }
}

const constructions = /* @__PURE__ */ new WeakMap<object, Interned<string, object>>();

/** The one construction over `base` that `key` describes. The key must determine the type. */
export function constructionOver<V extends object>(base: object, key: string, make: () => V): V {
  let known = constructions.get(base);
  if (!known) constructions.set(base, (known = new Interned()));
  return known.get(key, make) as V;
}

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

/** A number that stands for the object in a key. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++lastIdentity);
  return identities.get(object)!;
}

/** A domain is shared, so a map that it keeps and hands out must not change. `Object.freeze` spares the entries. */
export function frozenMap<K, V>(entries: Iterable<readonly [K, V]>): ReadonlyMap<K, V> {
  const map = new Map(entries);
  for (const name of ['set', 'delete', 'clear'])
    Object.defineProperty(map, name, { value: refuse });
  return Object.freeze(map);
}

/** As an assignment to any frozen object does. */
function refuse(): never {
  throw new TypeError('this map is frozen; copy it with new Map(…)');
}
