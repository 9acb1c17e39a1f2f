/** A catalogue's `Plural-Forms` header, ready to use. */
export interface PluralRule {
  readonly forms: number;
  /** Which form a whole, non-negative number takes. */
  readonly formOf: (n: number) => number;
}

type Expression = (n: number) => number;

const MAX_LENGTH = 1000;
const MAX_FORMS = 20;

/** C's binary operators, the loosest first. */
const LEVELS: readonly Readonly<Record<string, (a: number, b: number) => number | boolean>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];

/** What gettext assumes when a catalogue says nothing. */
export const DEFAULT_PLURAL_FORMS = "nplurals=2; plural=(n != 1);";

/** Whether the header is missing, or still as a template has it. */
export function isUnset(header: string | undefined): boolean {
  return !header || header.includes("INTEGER");
}

/** The rule is parsed into closures. No part of it is ever run as code. */
export function parsePluralRule(header: string | undefined): PluralRule {
  const text = isUnset(header) ? DEFAULT_PLURAL_FORMS : header!;
  if (text.length > MAX_LENGTH) throw new Error(`Plural-Forms is over ${MAX_LENGTH} characters`);
  const [, count, source] =
    /^\s*nplurals\s*=\s*(\d+)\s*;\s*plural\s*=([^;]+)[;\s]*$/.exec(text) ?? [];
  const forms = Number(count);
  if (source === undefined || forms < 1 || forms > MAX_FORMS) {
    throw new Error(`Plural-Forms is "${text}"; it should look like "${DEFAULT_PLURAL_FORMS}"`);
  }
  const formOf = parseExpression(source);
  for (let n = 0; n <= 1000; n++) {
    if (formOf(n) >= 0 && formOf(n) < forms) continue;
    throw new Error(`Plural-Forms gives form ${formOf(n)} for ${n}, but nplurals is ${forms}`);
  }
  return { forms, formOf };
}

function parseExpression(source: string): Expression {
  const tokens: string[] = source.match(/\d+|[a-z_]+|[<>=!]=|&&|\|\||\S/gi) ?? [];
  let position = 0;
  const unexpected = (): Error => {
    const found = position < tokens.length ? `"${tokens[position]}"` : "end";
    return new Error(`unexpected ${found} in the Plural-Forms rule "${source.trim()}"`);
  };
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;

  const conditional = (): Expression => {
    const test = binary(0);
    if (!take("?")) return test;
    const yes = conditional();
    if (!take(":")) throw unexpected();
    const no = conditional();
    return (n) => (test(n) ? yes(n) : no(n));
  };
  const binary = (level: number): Expression => {
    const operators = LEVELS[level];
    if (operators === undefined) return operand();
    let result = binary(level + 1);
    while (Object.hasOwn(operators, tokens[position] ?? "")) {
      const apply = operators[tokens[position++]!]!;
      const [left, right] = [result, binary(level + 1)];
      result = (n) => Number(apply(left(n), right(n)));
    }
    return result;
  };
  const operand = (): Expression => {
    if (take("n")) return (n) => n;
    if (take("!")) {
      const inner = operand();
      return (n) => Number(!inner(n));
    }
    if (take("(")) {
      const inner = conditional();
      if (!take(")")) throw unexpected();
      return inner;
    }
    if (!/^\d/.test(tokens[position] ?? "")) throw unexpected();
    const value = Number(tokens[position++]);
    return () => value;
  };

  if (tokens.filter((token) => token === "(").length > 64) {
    throw new Error("Plural-Forms has over 64 brackets");
  }
  const expression = conditional();
  if (position < tokens.length) throw unexpected();
  return expression;
}
