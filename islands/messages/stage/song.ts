import type { Messages } from "../message.ts";

/** The countdown and the song. */
export const SONG = {
  "stage.ready": {
    en: "Get ready",
    de: "Gleich geht’s los",
    es: "Preparados",
    fr: "Préparez-vous",
    ja: "まもなくスタート",
  },
  "stage.ready.begins": {
    en: "{part} begins",
    de: "{part} beginnt",
    es: "empieza {part}",
    fr: "{part} commence",
    ja: "{part} から",
  },
  "stage.ready.nobody": {
    en: "No microphones, no scores. Everybody sing!",
    de: "Keine Mikrofone, keine Punkte. Alle singen mit!",
    es: "Sin micrófonos ni puntos. ¡A cantar todos!",
    fr: "Pas de micros, pas de points. Tout le monde chante !",
    ja: "マイクも採点もなし。みんなで歌おう！",
  },
  "stage.song": { en: "Song", de: "Song", es: "Canción", fr: "Chanson", ja: "曲" },
  "stage.song.scores": { en: "Scores", de: "Punkte", es: "Puntos", fr: "Scores", ja: "得点" },
  "stage.song.paused": { en: "Paused", de: "Pausiert", es: "En pausa", fr: "En pause", ja: "一時停止中" },
  "stage.song.skipIntro": {
    en: "Skip the intro",
    de: "Intro überspringen",
    es: "Saltar la intro",
    fr: "Passer l’intro",
    ja: "前奏をスキップ",
  },
  "stage.song.wordless": {
    en: "No words in this one. Enjoy the music.",
    de: "Dieses Stück hat keinen Text. Genießt die Musik.",
    es: "Esta no tiene letra. Disfruta de la música.",
    fr: "Pas de paroles ici. Profitez de la musique.",
    ja: "この曲に歌詞はありません。音楽をお楽しみください。",
  },
  "stage.song.anyone": {
    en: "Anyone can sing along",
    de: "Alle dürfen mitsingen",
    es: "Puede cantar cualquiera",
    fr: "Tout le monde peut chanter",
    ja: "誰でも一緒にどうぞ",
  },
  "stage.song.rest": { en: "Sing in", de: "Einsatz in", es: "Cantas en", fr: "À vous dans", ja: "歌い出しまで" },
  "stage.song.turnNext": { en: "Next", de: "Danach", es: "Luego", fr: "Puis", ja: "次" },
  "stage.song.part": {
    en: "Medley {number}/{count}",
    de: "Medley {number}/{count}",
    es: "Popurrí {number}/{count}",
    fr: "Medley {number}/{count}",
    ja: "メドレー {number}/{count}",
  },
} satisfies Messages;
