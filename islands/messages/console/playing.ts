import type { Messages } from "../message.ts";

/** The song that is on, and the call for the next. */
export const PLAYING = {
  "console.now": { en: "Now playing", de: "Läuft gerade", es: "Sonando ahora", fr: "En cours", ja: "再生中" },
  "console.now.nothing": {
    en: "Nothing is playing",
    de: "Gerade läuft nichts",
    es: "No suena nada",
    fr: "Aucune chanson en cours",
    ja: "再生中の曲はありません",
  },
  "console.now.pick": {
    en: "Pick a song and press Sing.",
    de: "Wähle einen Song und drücke „Singen“.",
    es: "Elige una canción y pulsa Cantar.",
    fr: "Choisissez une chanson et appuyez sur Chanter.",
    ja: "曲を選んで「歌う」を押してください。",
  },
  "console.now.clear": {
    en: "Clear results",
    de: "Ergebnis ausblenden",
    es: "Quitar resultados",
    fr: "Masquer les résultats",
    ja: "結果を閉じる",
  },
  "console.now.progress": {
    en: "Progress of the song",
    de: "Fortschritt des Songs",
    es: "Progreso de la canción",
    fr: "Avancement de la chanson",
    ja: "曲の進行状況",
  },
  "console.now.skipIntro": {
    en: "Skip intro",
    de: "Intro überspringen",
    es: "Saltar intro",
    fr: "Passer l’intro",
    ja: "前奏スキップ",
  },
  "console.now.pause": { en: "Pause", de: "Pause", es: "Pausa", fr: "Pause", ja: "一時停止" },
  "console.now.resume": { en: "Resume", de: "Weiter", es: "Seguir", fr: "Reprendre", ja: "再開" },
  "console.now.stop": { en: "Stop", de: "Stopp", es: "Parar", fr: "Arrêter", ja: "停止" },
  "console.now.switchOn": {
    en: "Switch one on",
    de: "Eines einschalten",
    es: "Encender uno",
    fr: "En activer un",
    ja: "マイクをオンにする",
  },
  "console.now.noMic": {
    en: "No microphone is on, so nobody is being scored. One can still join this song.",
    de: "Kein Mikrofon ist an, daher wird niemand bewertet. Es kann noch eines dazukommen.",
    es: "No hay ningún micrófono encendido, así que nadie puntúa. Aún puede sumarse uno a esta canción.",
    fr: "Aucun micro n’est activé, donc personne n’est noté. Un micro peut encore rejoindre cette chanson.",
    ja: "マイクがオフのため採点されていません。曲の途中からでも参加できます。",
  },
  "console.now.noStage": {
    en:
      "The music and the words are on the stage, which is not open. If no window appears, allow pop-ups for this page.",
    de:
      "Musik und Text laufen auf der Bühne, und die ist nicht offen. Erscheint kein Fenster, erlaube Pop-ups für diese Seite.",
    es:
      "La música y la letra van en el escenario, que no está abierto. Si no aparece ninguna ventana, permite las ventanas emergentes.",
    fr:
      "La musique et les paroles sont sur la scène, qui n’est pas ouverte. Si aucune fenêtre n’apparaît, autorisez les pop-up pour cette page.",
    ja: "音楽と歌詞を流すステージが開いていません。ウィンドウが出ない場合は、ポップアップを許可してください。",
  },
  "console.state.countdown": {
    en: "Get ready",
    de: "Gleich geht’s los",
    es: "Preparados",
    fr: "Préparez-vous",
    ja: "まもなく開始",
  },
  "console.state.singing": { en: "Singing", de: "Läuft", es: "Cantando", fr: "En cours", ja: "歌唱中" },
  "console.state.paused": { en: "Paused", de: "Pausiert", es: "En pausa", fr: "En pause", ja: "一時停止中" },
  "console.state.finished": { en: "Finished", de: "Beendet", es: "Terminada", fr: "Terminée", ja: "終了" },
  "console.state.interrupted": { en: "Stopped", de: "Gestoppt", es: "Detenida", fr: "Arrêtée", ja: "中止" },
  "console.call.calling": { en: "Calling", de: "Aufruf", es: "Llamando", fr: "Appel", ja: "呼び出し中" },
  "console.call.held": { en: "On hold", de: "Angehalten", es: "En espera", fr: "En attente", ja: "保留中" },
  "console.call.next": { en: "Up next", de: "Als Nächstes", es: "A continuación", fr: "À suivre", ja: "次の曲" },
  "console.call.pass": { en: "Pass", de: "Vorlassen", es: "Ceder turno", fr: "Passer le tour", ja: "順番を譲る" },
  "console.call.hold": { en: "Hold", de: "Anhalten", es: "Retener", fr: "Suspendre", ja: "保留" },
  "console.call.release": { en: "Release", de: "Freigeben", es: "Reanudar", fr: "Relancer", ja: "保留を解除" },
  "console.call.startNow": {
    en: "Start now",
    de: "Jetzt starten",
    es: "Empezar ya",
    fr: "Lancer maintenant",
    ja: "今すぐ開始",
  },
  "console.call.startNext": {
    en: "Start next",
    de: "Nächsten starten",
    es: "Empezar la siguiente",
    fr: "Lancer la suivante",
    ja: "次の曲を開始",
  },
  "console.call.startsIn": {
    en: "Starts in {count} s",
    de: "Start in {count} s",
    es: "Empieza en {count} s",
    fr: "Début dans {count} s",
    ja: "開始まで{count}秒",
  },
} satisfies Messages;
