export const LANGUAGES = ["en", "de", "es", "fr", "ja"] as const;
export type Language = typeof LANGUAGES[number];

/** `{name}` stands for a value. With two forms, the value `count` picks one by the language's rules. */
type Text = string | { one: string; other: string };

/** Every message stands in all languages side by side, so none can be left out. */
export type Messages = Record<string, Record<Language, Text>>;
