import { type ApiFunction, clientOf, defineFunctions } from "./bot.js";

/**
 * For `botWithMethods`: a dotted name such as `messages.send` goes into a namespace, which is built
 * when a bot first uses it.
 */
export function inNamespaces(members: object, methods: readonly string[]): void {
  const namespaces = new Map<string, string[]>();
  for (const method of methods) {
    const dot = method.indexOf(".");
    const name = method.slice(0, dot);
    if (dot === -1) defineFunctions(members, [method]);
    else namespaces.set(name, [...(namespaces.get(name) ?? []), method]);
  }
  for (const [name, names] of namespaces) defineNamespace(members, name, names);
}

function defineNamespace(prototype: object, name: string, methods: readonly string[]): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: object) {
      const client = clientOf(this);
      const value: Record<string, ApiFunction> = {};
      for (const method of methods) {
        value[method.slice(name.length + 1)] = (params, options) =>
          client.call(method, params, options);
      }
      Object.defineProperty(this, name, { value, configurable: true });
      return value;
    },
  });
}
