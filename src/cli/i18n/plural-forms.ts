import { pluralCategories } from "../../features/i18n/locale.js";
import { DEFAULT_PLURAL_FORMS, parsePluralRule } from "../../features/i18n/plural-rule.js";

const FEW = "n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)";
const ENDS_IN_ONE = "n%10==1 && n%100!=11";

/** The ways in which languages divide whole numbers, each with one language that does. */
const RULES: readonly string[] = [
  DEFAULT_PLURAL_FORMS,
  "nplurals=1; plural=0;", // Chinese
  "nplurals=2; plural=(n > 1);", // French
  "nplurals=2; plural=(n%10!=1 || n%100==11);", // Icelandic
  "nplurals=2; plural=(n%10==4 || n%10==6 || n%10==9);", // Filipino
  `nplurals=3; plural=(${ENDS_IN_ONE} ? 0 : ${FEW} ? 1 : 2);`, // Russian
  `nplurals=3; plural=(n==1 ? 0 : ${FEW} ? 1 : 2);`, // Polish
  "nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);", // Czech
  `nplurals=3; plural=(${ENDS_IN_ONE} ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);`, // Lithuanian
  `nplurals=3; plural=(n%10==0 || (n%100>=11 && n%100<=19) ? 0 : ${ENDS_IN_ONE} ? 1 : 2);`, // Latvian
  "nplurals=3; plural=(n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2);", // Romanian
  "nplurals=3; plural=(n==1 ? 0 : n==2 ? 1 : 2);", // Hebrew
  "nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);", // Slovene
  "nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4);", // Irish
  "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5);", // Welsh
  "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5);", // Arabic
];

/** The `Plural-Forms` header that divides numbers as the runtime's own language data does. */
export function pluralFormsFor(locale: string): string | undefined {
  const categories = pluralCategories(locale);
  if (categories === undefined) return undefined;
  const expected = Array.from({ length: 220 }, (_, n) => categories.select(n));
  const kinds = new Set(expected).size;
  return RULES.find((header) => {
    const { forms, formOf } = parsePluralRule(header);
    const pairings = new Set(expected.map((category, n) => category + formOf(n)));
    return forms === kinds && pairings.size === kinds;
  });
}
