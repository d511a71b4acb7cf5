/** Defines a name whose value is read when it is needed, and which anyone may assign over. */
export function defineLazily(target: object, name: string, get: () => unknown): void {
  Object.defineProperty(target, name, {
    configurable: true,
    get,
    set: (value) => Object.defineProperty(target, name, { value, writable: true, configurable: true }),
  });
}

/** We are a guest: a global that the host already has stays the host's. */
export function offerGlobals(getters: Record<string, () => unknown>): void {
  for (const name in getters) if (!Object.hasOwn(window, name)) defineLazily(window, name, getters[name]!);
}
