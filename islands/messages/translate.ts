import { CATALOGUE, type MessageKey } from "./catalogue.ts";
import { type Language, LANGUAGES, type Messages } from "./message.ts";

let current: Language = "en";

/** The host sets it before it draws a page, and the browser from that page's `lang`. It then stays as it is. */
export function setLanguage(tag: string): void {
  current = LANGUAGES.find((language) => language === tag) ?? "en";
}

export function language(): Language {
  return current;
}

/** A message in the page's language. Call it while drawing, not while a module loads. Numbers are written its way. */
export function t(key: MessageKey, values: Record<string, string | number> = {}): string {
  const forms = (CATALOGUE as Messages)[key][current];
  const text = typeof forms === "string"
    ? forms
    : forms[new Intl.PluralRules(current).select(Number(values.count)) === "one" ? "one" : "other"];
  return text.replace(/\{(\w+)\}/g, (_, name: string) => values[name].toLocaleString(current));
}
