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
const KATAKANA_ABOVE_HIRAGANA = 0x60;

/** Without case, accents (Hebrew and Arabic vowel marks too), or the difference between the two kana. */
export function searchText(text: string): string {
  if (!/[^\t-~]/.test(text)) return text.toLowerCase();
  return text.replaceAll("´", "'").normalize("NFKD").toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u0655\u00ad\ufe0f]/g, "")
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN[letter])
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_ABOVE_HIRAGANA))
    .normalize("NFC");
}
