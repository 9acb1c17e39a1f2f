/** A fault in the generator's input. The command prints it without a stack. */
export class SpecError extends Error {
  override readonly name = "SpecError";
  readonly file: string;

  constructor(file: string, entry: string | undefined, problem: string) {
    super(entry === undefined ? `${file}: ${problem}` : `${file}: ${entry}: ${problem}`);
    this.file = file;
  }
}
