/** The lines of the report's section whose title starts so. */
export function sectionOf(report: string, title: string): string[] {
  const [, lines = ""] =
    new RegExp(`^${title}.* \\(\\d+\\):\n((?:  .*\n)+)`, "m").exec(`${report}\n`) ?? [];
  return lines.match(/\S.*/g) ?? [];
}
