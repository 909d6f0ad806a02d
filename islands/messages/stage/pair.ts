import type { Messages } from "../message.ts";

/** A TV that is not yet a stage. */
export const PAIR = {
  "pair.title": {
    en: "Make this screen the stage",
    de: "Mach diesen Bildschirm zur Bühne",
    es: "Usa esta pantalla como escenario",
    fr: "Faites de cet écran la scène",
    ja: "この画面をステージにしましょう",
  },
  "pair.code": {
    en: "Pairing code",
    de: "Kopplungscode",
    es: "Código de vinculación",
    fr: "Code d’association",
    ja: "ペアリングコード",
  },
  "pair.step.open": {
    en: "Open the console on the host’s laptop.",
    de: "Öffne die Konsole auf dem Laptop des Gastgebers.",
    es: "Abre la consola en el portátil del anfitrión.",
    fr: "Ouvrez la console sur l’ordinateur de l’hôte.",
    ja: "ホストのパソコンでコンソールを開きます。",
  },
  "pair.step.type": {
    en: "Choose “{action}” and type this code.",
    de: "Wähle „{action}“ und gib diesen Code ein.",
    es: "Elige «{action}» y escribe este código.",
    fr: "Choisissez « {action} » et saisissez ce code.",
    ja: "「{action}」を選び、このコードを入力します。",
  },
  "pair.step.done": {
    en: "The stage opens here by itself.",
    de: "Die Bühne öffnet sich hier von selbst.",
    es: "El escenario se abrirá aquí solo.",
    fr: "La scène s’ouvre ici toute seule.",
    ja: "この画面に自動でステージが開きます。",
  },
  "pair.renews": {
    en: "The code changes now and then. Use the one that is showing.",
    de: "Der Code wechselt ab und zu. Es gilt der angezeigte.",
    es: "El código cambia de vez en cuando. Usa el que se ve.",
    fr: "Le code change de temps en temps. Utilisez celui qui est affiché.",
    ja: "コードは時々変わります。表示中のものを使ってください。",
  },
  "pair.guest": {
    en: "Here to sing? Join as a guest",
    de: "Du willst singen? Als Gast mitmachen",
    es: "¿Vienes a cantar? Únete como invitado",
    fr: "Vous venez chanter ? Rejoignez la fête",
    ja: "歌う方はこちら：ゲストとして参加",
  },
} satisfies Messages;
