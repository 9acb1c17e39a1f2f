import { h } from "./dom.js";

const PATHS = {
  plus: "M12 5v14M5 12h14",
  close: "M6 6l12 12M18 6L6 18",
  send: "M12 19V5M6 11l6-6 6 6",
  clip: "M16 7v9a4 4 0 0 1-8 0V6a2.5 2.5 0 0 1 5 0v10a1 1 0 0 1-2 0V8",
  skip: "M6 6l9 6-9 6zM18 6v12",
  restart: "M19 12a7 7 0 1 1-2.5-5.4L19 9M19 4v5h-5",
  theme: "M19 14A7.5 7.5 0 1 1 10 5a6.5 6.5 0 0 0 9 9z",
  panel: "M4 5h16v14H4zM15 5v14",
  reply: "M9 6l-5 5 5 5M4 11h10a6 6 0 0 1 6 6v1",
  edit: "M5 19l1-4L16 5l3 3L9 18zM14 7l3 3",
  trash: "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13",
  file: "M6 3h8l4 4v14H6zM14 3v4h4",
  link: "M8 16l8-8M9 8h7v7",
  update: "M12 5v14M6 13l6 6 6-6",
  call: "M12 19V5M6 11l6-6 6 6",
  output: "M5 7l5 5-5 5M13 17h6",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", PATHS[name]);
  return svg;
}

export function iconButton(name: IconName, label: string, onclick: () => void): HTMLElement {
  const properties = { className: "icon", title: label, ariaLabel: label, onclick };
  return h("button", { type: "button", ...properties }, icon(name));
}

/** Draws the icons that index.html asks for by name. */
export function drawIcons(): void {
  for (const button of document.querySelectorAll<HTMLElement>("[data-icon]")) {
    button.classList.add("icon");
    button.title = button.ariaLabel ?? "";
    button.append(icon(button.dataset.icon as IconName));
  }
}
