/** Settings that a handler carries for inner middleware to read. */
export type Flags = Readonly<Record<string, unknown>>;

export const noFlags: Flags = /* @__PURE__ */ Object.freeze({});
