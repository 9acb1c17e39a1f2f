// Names from a description become identifiers, keys and file names, so each kind has a strict form.

/** Names that generated files import, declare or use from the standard library. */
const TAKEN_TYPES = new Set(
  `Added Anchor Api ApiAdditions ApiAdditionsV1 ApiObject Array BaseMethod CallOptions Context EventTables
   Events Exclude Extended Formatted InputFile Method Methods NeutralKeyboard NoShortcuts
   NonNullable Omit Partial Pick Promise Record Rest Shortcuts TResult`.split(/\s+/),
);

/** The forms of the names that generated files make up. */
const MADE_UP_TYPE = /^ShortcutsOf|.(ShortcutGroup|Namespace)$/;

const RESERVED_WORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
   export extends false finally for function if implements import in instanceof interface let new
   null package private protected public return static super switch this throw true try typeof var
   void while with yield`.split(/\s+/),
);

/** Whether the word cannot name a variable. */
export function isReserved(word: string): boolean {
  return RESERVED_WORDS.has(word);
}

/** Members that a bot has already, as an object, a function or a client. */
const TAKEN_MEMBERS = new Set(
  `apply arguments bind call caller download id length logger name platform prototype request
   session then toJSON use`.split(/\s+/),
);

export function typeNameProblem(name: string): string | undefined {
  if (!/^[A-Z]\w*$/.test(name)) return "a type's name must be letters and digits in PascalCase";
  const isTaken = TAKEN_TYPES.has(name) || MADE_UP_TYPE.test(name);
  return isTaken ? "the generated code needs this name for itself" : undefined;
}

export function methodNameProblem(name: string): string | undefined {
  if (!/^[a-z]\w*(\.[a-z]\w*)?$/.test(name)) {
    return "a method's name must be letters and digits, like sendText or messages.send";
  }
  const [member = "", inner] = name.split(".");
  const taken =
    TAKEN_MEMBERS.has(member) ||
    inner === "then" ||
    name.split(".").some((part) => part in Object.prototype);
  return taken ? "a bot needs this name for itself" : undefined;
}

export function fieldNameProblem(name: string): string | undefined {
  if (!/^\w[\w-]*$/.test(name)) return "a field's name must be letters, digits, _ and -";
  return name in Object.prototype ? "every JavaScript object has this name already" : undefined;
}

function words(name: string): string[] {
  return name.split(/[^A-Za-z0-9]+/).filter((word) => word !== "");
}

export function pascalCase(name: string): string {
  return words(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

export function camelCase(name: string): string {
  const pascal = pascalCase(name);
  return pascal.charAt(0).toLowerCase() + pascal.slice(1);
}

export function snakeCase(name: string): string {
  return name.replaceAll(/([a-z0-9])([A-Z])/g, "$1_$2").toLowerCase();
}

/** The file name for a group of types or methods. Any text gives a harmless one. */
export function groupFileName(group: string | undefined): string {
  const unaccented = (group ?? "").normalize("NFKD").replaceAll(/\p{M}/gu, "");
  const name = words(unaccented.replaceAll(/([a-z0-9])([A-Z])/g, "$1-$2"))
    .join("-")
    .toLowerCase()
    .slice(0, 60);
  return name === "" || name === "index" || name === "helpers" ? "other" : name;
}

export function className(method: string): string {
  return pascalCase(method);
}

export function paramsName(method: string): string {
  return `${className(method)}Params`;
}
