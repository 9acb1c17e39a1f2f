/** `undefined` for an update that is nested too deeply for `JSON.stringify`. */
export function jsonOrUndefined(update: unknown): string | undefined {
  try {
    return JSON.stringify(update);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The JSON of a parsed value of any depth, so that such an update is set aside whole. */
export function deepJson(root: unknown): string {
  let text = "";
  const todo: ({ readonly value: unknown } | string)[] = [{ value: root }];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if (typeof next === "string") text += next;
    else if (typeof next.value !== "object" || next.value === null) {
      text += JSON.stringify(next.value) ?? "null";
    } else {
      const isList = Array.isArray(next.value);
      const members = Object.entries(next.value).flatMap(([key, value], index) => [
        (index > 0 ? "," : "") + (isList ? "" : `${JSON.stringify(key)}:`),
        { value },
      ]);
      text += isList ? "[" : "{";
      todo.push(isList ? "]" : "}");
      for (const member of members.reverse()) todo.push(member);
    }
  }
  return text;
}
