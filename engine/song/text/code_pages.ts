/** A legacy encoding, with what the languages written in it look like. */
export interface CodePage {
  /** As iconv-lite knows it. */
  name: string;
  /** What chardet calls it and its near relations. */
  detectedAs: string[];
  /** Latin scripts set a few special letters among ASCII ones; the others write whole words without ASCII. */
  script: "latin" | "alphabet" | "ideographs";
  /** For each language, a test for one of its usual letters outside ASCII, in lower case. */
  languages: Record<string, RegExp>;
  /** For double-byte pages, the first bytes of everyday characters. Text in another page strays outside them. */
  everyday?: [number, number][];
}

const CENTRAL = {
  polish: /[ąćęłńóśźż]/,
  czech: /[áčďéěíňóřšťúůýž]/,
  slovak: /[áäčďéíľňóôšťúýž]/,
  hungarian: /[áéíóöőúüű]/,
  croatian: /[čćđšž]/,
  romanian: /[ăâîşţ]/,
};
const WESTERN = {
  english: /[é]/,
  german: /[äöüßé]/,
  french: /[àâçéèêëîïôùûœ]/,
  spanish: /[áéíñóúü]/,
  portuguese: /[àáâãçéêíóôõú]/,
  italian: /[àèéìòù]/,
  catalan: /[àçèéíïòóúü]/,
  dutch: /[éèëïö]/,
  swedish: /[åäöé]/,
  norwegian: /[åæøé]/,
  estonian: /[äöõüšž]/,
  icelandic: /[áæðéíóöúýþ]/,
};
const CYRILLIC = { russian: /[а-яё]/, ukrainian: /[а-щьюяєіїґ]/, serbian: /[а-ик-шђјљњћџ]/ };
const JAPANESE = { japanese: /[\u3040-\u30ff\u4e00-\u9fff々]/ };
const CHINESE = { chinese: /[\u4e00-\u9fff]/ };

/** The more common first, which settles a tie. */
export const CODE_PAGES: CodePage[] = [
  { name: "windows-1252", detectedAs: ["ISO-8859-1"], script: "latin", languages: WESTERN },
  { name: "windows-1250", detectedAs: ["ISO-8859-2"], script: "latin", languages: CENTRAL },
  { name: "windows-1254", detectedAs: ["ISO-8859-9"], script: "latin", languages: { turkish: /[âçğıöşüİ]/ } },
  {
    name: "windows-1257",
    detectedAs: [],
    script: "latin",
    languages: { lithuanian: /[ąčęėįšųūž]/, latvian: /[āčēģīķļņšūž]/ },
  },
  { name: "ISO-8859-2", detectedAs: ["windows-1250"], script: "latin", languages: CENTRAL },
  { name: "macintosh", detectedAs: [], script: "latin", languages: WESTERN },
  { name: "cp850", detectedAs: [], script: "latin", languages: WESTERN },
  { name: "windows-1251", detectedAs: [], script: "alphabet", languages: CYRILLIC },
  { name: "KOI8-R", detectedAs: [], script: "alphabet", languages: { russian: CYRILLIC.russian } },
  { name: "windows-1253", detectedAs: ["ISO-8859-7"], script: "alphabet", languages: { greek: /[ά-ώΐ]/ } },
  { name: "windows-1255", detectedAs: ["ISO-8859-8"], script: "alphabet", languages: { hebrew: /[א-ת]/ } },
  { name: "windows-1256", detectedAs: [], script: "alphabet", languages: { arabic: /[\u060c-\u06af]/ } },
  {
    name: "EUC-KR",
    detectedAs: [],
    script: "ideographs",
    languages: { korean: /[가-힣]/ },
    everyday: [[0xb0, 0xc8]],
  },
  { name: "GB18030", detectedAs: [], script: "ideographs", languages: CHINESE, everyday: [[0xb0, 0xd7]] },
  { name: "Shift_JIS", detectedAs: [], script: "ideographs", languages: JAPANESE, everyday: [[0x81, 0x98]] },
  { name: "Big5", detectedAs: [], script: "ideographs", languages: CHINESE, everyday: [[0xa4, 0xc6]] },
  { name: "EUC-JP", detectedAs: [], script: "ideographs", languages: JAPANESE, everyday: [[0xa1, 0xa5], [0xb0, 0xcf]] },
  { name: "windows-874", detectedAs: [], script: "alphabet", languages: { thai: /[\u0e01-\u0e4e]/ } },
];
