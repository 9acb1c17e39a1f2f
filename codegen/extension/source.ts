import type { Plan } from "../analysis/plan.js";
import { Source } from "../emitters/source.js";
import { paramsName } from "../spec/names.js";

/** A user's generated file. What it does not declare itself, it imports from the package. */
export class ExtensionSource extends Source {
  readonly packagePath: string;
  readonly #own: ReadonlySet<string>;

  constructor(before: Plan, after: Plan) {
    super(after, "extension.ts");
    this.packagePath = `botwire/${after.platform}`;
    const methods = [...after.api.methods.keys()].filter((name) => !before.api.methods.has(name));
    const types = [...after.api.types.keys()].filter((name) => !before.api.types.has(name));
    this.#own = new Set([...types, ...methods.map(paramsName)]);
  }

  override get takesAdditions(): boolean {
    return false;
  }

  override type(name: string): string {
    return this.#own.has(name) ? name : super.type(name, this.packagePath);
  }

  /** The only value that the emitters ask for is `Method`, which the entry point gives. */
  override value(name: string): string {
    return name;
  }

  importValue(name: string): string {
    return super.value(name, this.packagePath);
  }
}
