import { isObject } from "../is-object.js";

/**
 * Rows of buttons: the layout methods that every keyboard builder has.
 * Methods change the builder and return it; use `clone` to keep the original.
 * A subclass's constructor must take its options alone, so that `clone` can call it.
 */
export abstract class Grid<Button extends object, Options extends object = object> {
  /** The last row is the open one, which `add` fills. */
  #rows: Button[][] = [[]];
  protected readonly options: Options;

  constructor(options: Options) {
    this.options = { ...options };
  }

  /** Throws if the platform would refuse this button wherever it stood. */
  protected abstract checkButton(button: Button): void;

  /** The buttons, row by row. No row is empty. */
  get rows(): Button[][] {
    return this.#rows.filter((row) => row.length > 0).map((row) => [...row]);
  }

  /** Adds ready-made buttons to the current row. */
  add(...buttons: Button[]): this {
    for (const button of buttons) this.checkButton(button);
    this.#rows.at(-1)!.push(...buttons);
    return this;
  }

  /** Ends the current row: the next button starts a new one. */
  row(): this {
    if (this.#rows.at(-1)!.length > 0) this.#rows.push([]);
    return this;
  }

  /**
   * Lays out all buttons so far in rows of these widths. With `repeat`, the whole pattern repeats.
   * The next button starts a new row.
   *
   * @example
   * keyboard.adjust(1, 2, { repeat: true }); // rows of one, two, one, two…
   */
  adjust(...pattern: [number, ...number[], { readonly repeat?: boolean | undefined }]): this;
  /**
   * Lays out all buttons so far in rows of these widths. The last width repeats.
   * The next button starts a new row.
   *
   * @example
   * keyboard.adjust(1, 3); // one button, then three a row
   */
  adjust(...widths: [number, ...number[]]): this;
  adjust(...pattern: unknown[]): this {
    const last = pattern.at(-1);
    const options = isObject(last) ? last : undefined;
    const widths = (options ? pattern.slice(0, -1) : pattern) as number[];
    if (widths.length === 0 || !widths.every((width) => Number.isInteger(width) && width > 0)) {
      throw new RangeError(`adjust takes whole widths of at least 1, not (${widths.join(", ")}).`);
    }
    const buttons = this.#rows.flat();
    const rows: Button[][] = [];
    for (let at = 0; at < buttons.length; at += rows.at(-1)!.length) {
      const index = options?.repeat ? rows.length % widths.length : rows.length;
      rows.push(buttons.slice(at, at + (widths[index] ?? widths.at(-1)!)));
    }
    return this.setRows(rows);
  }

  /** Adds copies of other keyboards' rows below. The next button starts a new row. */
  join(...others: { readonly rows: readonly (readonly Button[])[] }[]): this {
    const added = others.flatMap((other) => other.rows.map((row) => structuredClone([...row])));
    for (const button of added.flat()) this.checkButton(button);
    return this.setRows([...this.rows, ...added]);
  }

  /** Removes the buttons that pass the test. Rows and columns count from 0. */
  remove(test: (button: Button, row: number, column: number) => boolean): this {
    const open = this.#rows.length - 1;
    this.#rows = this.#rows
      .map((row, y) => row.filter((button, x) => !test(button, y, x)))
      .filter((row, y) => row.length > 0 || y === open);
    return this;
  }

  /** A copy that shares nothing with this keyboard. */
  clone(): this {
    const copy = new (this.constructor as new (options: Options) => this)(this.options);
    copy.#rows = structuredClone(this.#rows);
    return copy;
  }

  /** Replaces all rows. The next button starts a new one. */
  protected setRows(rows: readonly Button[][]): this {
    this.#rows = [...rows.filter((row) => row.length > 0), []];
    return this;
  }
}
