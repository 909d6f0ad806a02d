/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
};

/** Text as a guest would type it on a phone: no case, no accents, and no apostrophes or dots within words. */
export function searchText(text: string): string {
  return text.normalize("NFKD").toLowerCase()
    .replace(/[\u0300-\u036f'’‘`.]/g, "")
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN[letter])
    .normalize("NFC");
}

/** The words to look for. Punctuation parts words, unless there is nothing else, as for the band "!!!". */
export function searchWords(query: string): string[] {
  const text = searchText(query);
  return [...new Set(text.match(/[\p{L}\p{N}\p{M}]+/gu) ?? text.match(/\S+/g))];
}
