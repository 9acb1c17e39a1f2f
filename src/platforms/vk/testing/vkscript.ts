// The part of VKScript that SDKs batch with: `return` and one value, made of literals, lists,
// objects, `Args.name` and `API.section.method({...})`. Before it, variables may keep the results
// of calls, and a call may depend on an earlier one's success. VKScript's conversions between types
// are not published, so no other condition is run.
import { isObject } from "../../../runtime/is-object.js";
import type { Field } from "../../../testing/wire.js";
import { refusal } from "./refusals.js";

const MAX_CALLS = 25;
const MAX_DEPTH = 32;
const TOKEN = /\s*("(?:[^"\\\n]|\\.)*"|-?\d+(?:\.\d+)?|[A-Za-z_][\w.]*|\S)/gy;

type CallApi = (method: string, fields: Field[]) => Promise<unknown>;
type Expression = () => unknown;

/** Compiles all of `args.code` before it makes the first call. */
export async function runScript(args: Record<string, string>, callApi: CallApi): Promise<unknown> {
  let calls = 0;
  const program = new Compiler(args, (method, fields) => {
    if (++calls > MAX_CALLS) throw refusal(13, "Too many API calls");
    return callApi(method, fields);
  }).program();
  return program();
}

class Compiler {
  readonly #args: Record<string, string>;
  readonly #callApi: CallApi;
  readonly #tokens: string[];
  readonly #variables = new Map<string, unknown>();
  #at = 0;

  constructor(args: Record<string, string>, callApi: CallApi) {
    this.#args = args;
    this.#callApi = callApi;
    this.#tokens = Array.from((args.code ?? "").trim().matchAll(TOKEN), (match) => match[1]!);
  }

  program(): Expression {
    const steps: Expression[] = [];
    while (this.#tokens[this.#at] !== "return") steps.push(this.#statement());
    this.#expect("return");
    steps.push(this.#value(0));
    this.#expect(";");
    if (this.#at < this.#tokens.length) this.#fail(this.#tokens[this.#at]);
    return async () => (await inOrder(steps)).at(-1);
  }

  /** `var b = ...;` or `if ("" + a != "" + false) { b = ...; }` */
  #statement(): Expression {
    if (this.#tokens[this.#at] !== "if") {
      this.#expect("var");
      const name = this.#tokens[this.#at] ?? "";
      if (/^[A-Za-z_]\w*$/.test(name)) this.#variables.set(name, false);
      return this.#assignment();
    }
    this.#expect("if", "(", '""', "+");
    const earlier = this.#variable();
    this.#expect("!", "=", '""', "+", "false", ")", "{");
    const assign = this.#assignment();
    this.#expect("}");
    return () => this.#variables.get(earlier) !== false && assign();
  }

  #assignment(): Expression {
    const name = this.#variable();
    this.#expect("=");
    const first = this.#tokens[this.#at];
    if (first !== "false" && !first?.startsWith("API.")) this.#fail(first);
    const value = this.#value(0);
    this.#expect(";");
    return async () => this.#variables.set(name, await value());
  }

  #variable(): string {
    const name = this.#tokens[this.#at++];
    return name !== undefined && this.#variables.has(name) ? name : this.#fail(name);
  }

  #value(depth: number): Expression {
    const token = this.#tokens[this.#at++];
    if (token === undefined || depth > MAX_DEPTH) return this.#fail(token);
    if (token === "[") {
      const items = this.#list("]", () => this.#value(depth + 1));
      return () => inOrder(items);
    }
    if (token === "{") {
      const entries = this.#list("}", () => this.#entry(depth + 1));
      return async () => Object.fromEntries((await inOrder(entries)) as [string, unknown][]);
    }
    if (token.startsWith("API.")) {
      this.#expect("(");
      const [params] = this.#list(")", () => this.#value(depth + 1));
      return async () => this.#callApi(token.slice("API.".length), fieldsOf(await params?.()));
    }
    if (this.#variables.has(token)) return () => this.#variables.get(token);
    const name = /^Args\.(\w+)$/.exec(token)?.[1];
    if (name !== undefined)
      return () => (Object.hasOwn(this.#args, name) ? this.#args[name] : null);
    const literal = this.#literal(token);
    return () => literal;
  }

  #entry(depth: number): Expression {
    const token = this.#tokens[this.#at++] ?? "";
    const key = /^\w+$/.test(token) ? token : this.#literal(token);
    this.#expect(":");
    const value = this.#value(depth);
    return async () => [key, await value()];
  }

  #list(closing: string, item: () => Expression): Expression[] {
    const items: Expression[] = [];
    while (this.#tokens[this.#at] !== closing) {
      if (items.length > 0) this.#expect(",");
      items.push(item());
    }
    this.#at++;
    return items;
  }

  #literal(token: string): unknown {
    try {
      return JSON.parse(token);
    } catch {
      return this.#fail(token);
    }
  }

  #expect(...wanted: string[]): void {
    for (const each of wanted) {
      const token = this.#tokens[this.#at++];
      if (token !== each) this.#fail(token);
    }
  }

  #fail(token: string | undefined): never {
    throw refusal(
      12,
      `unexpected ${token?.slice(0, 40) || "end"}. The emulator runs only batches of API calls ` +
        `with literals; answer any other program with setAnswer("execute", ...)`,
    );
  }
}

async function inOrder(expressions: readonly Expression[]): Promise<unknown[]> {
  const values: unknown[] = [];
  for (const expression of expressions) values.push(await expression());
  return values;
}

function fieldsOf(params: unknown): Field[] {
  const given = Object.entries(isObject(params) ? params : {}).filter(
    ([, value]) => value !== null,
  );
  return given.map(([name, value]) => [
    name,
    isObject(value) ? JSON.stringify(value) : String(value),
  ]);
}
