import { describe, expect, it } from "vitest";
import { Buttons, KeyboardError } from "botwire";

function buttons(labels: string) {
  const keyboard = new Buttons();
  for (const label of labels) keyboard.callback(label, label);
  return keyboard;
}
const layout = (keyboard: Buttons) => keyboard.rows.map((row) => row.map((b) => b.text).join(" "));
const data = (page: number) => `page:${page}`;

describe("the grid", () => {
  it("never has an empty row", () => {
    const keyboard = new Buttons()
      .row()
      .callback("a", "a")
      .row()
      .row()
      .url("b", "https://b.io")
      .row();
    expect(keyboard.rows).toEqual([
      [{ text: "a", data: "a" }],
      [{ text: "b", url: "https://b.io" }],
    ]);
  });

  it("repeats the whole pattern when asked to", () => {
    expect(layout(buttons("abcdefgh").adjust(1, 2, { repeat: true })).join("|")).toBe(
      "a|b c|d|e f|g|h",
    );
    expect(layout(buttons("abcde").adjust(1, 2, { repeat: false })).join("|")).toBe("a|b c|d e");
    expect(() => buttons("ab").adjust(1, 0, { repeat: true })).toThrow("not (1, 0)");
  });

  it("adjusts to widths, repeats the last, and goes on in a new row", () => {
    expect(layout(buttons("abcdef").adjust(1, 2).callback("g", "g"))).toEqual([
      "a",
      "b c",
      "d e",
      "f",
      "g",
    ]);
  });

  it.each([0, -1, 1.5, NaN])("refuses a width of %s", (width) => {
    expect(() => buttons("ab").adjust(width)).toThrow(RangeError);
  });

  it("clones without sharing rows or buttons", () => {
    const original = buttons("ab");
    const copy = original.clone().callback("c", "c");
    expect([layout(original), layout(copy)]).toEqual([["a b"], ["a b c"]]);
    expect(copy).toBeInstanceOf(Buttons);
    expect(copy.rows[0]?.[0]).not.toBe(original.rows[0]?.[0]);
  });

  it("joins other keyboards below, itself too", () => {
    const keyboard = buttons("ab");
    expect(layout(keyboard.join(buttons("cd").adjust(1), keyboard))).toEqual([
      "a b",
      "c",
      "d",
      "a b",
    ]);
  });

  it("removes buttons by value or by place, and the rows that they leave empty", () => {
    const keyboard = buttons("abcde").adjust(1, 2);
    keyboard.remove((button) => button.data === "a");
    keyboard.remove((_, row, column) => row === 1 && column === 0);
    expect(layout(keyboard)).toEqual(["b c", "e"]);
  });

  it("names a button that has no label or no action", () => {
    expect(() => new Buttons().callback(" ", "a")).toThrow(KeyboardError);
    expect(() => new Buttons().callback("Go", "")).toThrow('The button "Go" needs either data');
  });
});

describe("paginate", () => {
  it.each([
    [1, ["a", "b", "2 › 5 »"]],
    [2, ["c", "d", "‹ 1 3 › 5 »"]],
    [3, ["e", "f", "« 1 ‹ 2 4 › 5 »"]],
    [5, ["i", "« 1 ‹ 4"]],
    [99, ["i", "« 1 ‹ 4"]],
    [-1, ["a", "b", "2 › 5 »"]],
  ])("shows page %i of its rows", (page, expected) => {
    expect(layout(buttons("abcdefghi").adjust(1).paginate({ page, rowsPerPage: 2, data }))).toEqual(
      expected,
    );
  });

  it("adds only the way to other pages when it holds one page", () => {
    const { rows } = buttons("ab").paginate({ page: 4, pageCount: 9, data }).callback("x", "x");
    expect(rows.map((row) => row.map((button) => button.data))).toEqual([
      ["a", "b"],
      ["page:1", "page:3", "page:5", "page:9"],
      ["x"],
    ]);
  });

  it("adds nothing to a single page or none", () => {
    expect(layout(buttons("a").paginate({ page: 1, rowsPerPage: 5, data }))).toEqual(["a"]);
    expect(layout(buttons("").paginate({ page: 1, pageCount: 0, data }))).toEqual([]);
  });

  it("refuses numbers that make no pages", () => {
    expect(() => buttons("a").paginate({ page: NaN, pageCount: 2, data })).toThrow(
      /page as a whole/,
    );
    expect(() => buttons("a").paginate({ page: 1, rowsPerPage: 0, data })).toThrow(/rowsPerPage/);
  });
});
