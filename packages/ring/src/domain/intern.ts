// Equal arguments give the same domain object, and a domain that nobody holds can be collected.

/** Finds or makes the one object for a key. */
export class Interned<K, V extends object> {
  readonly #entries = new Map<K, WeakRef<V>>();
  readonly #registry = new FinalizationRegistry<K>((key) => {
    if (!this.#entries.get(key)?.deref()) this.#entries.delete(key);
  });

  get(key: K, make: () => V): V {
    const known = this.#entries.get(key)?.deref();
    if (known) return known;
    const made = make();
    this.#entries.set(key, new WeakRef(made));
    this.#registry.register(made, key);
    return made;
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
