import type { Messages } from "../message.ts";

/** This computer's own microphones. */
export const INPUTS = {
  "console.inputs.use": {
    en: "Use this computer’s microphone",
    de: "Mikrofon dieses Computers nutzen",
    es: "Usar el micrófono de este ordenador",
    fr: "Utiliser le micro de cet ordinateur",
    ja: "このパソコンのマイクを使う",
  },
  "console.inputs.allow": {
    en: "If the browser asks, choose Allow.",
    de: "Wenn der Browser fragt, wähle „Zulassen“.",
    es: "Si el navegador pregunta, elige Permitir.",
    fr: "Si le navigateur le demande, choisissez Autoriser.",
    ja: "ブラウザーに確認されたら「許可」を選んでください。",
  },
  "console.inputs.choose": {
    en: "Choose another input",
    de: "Anderen Eingang wählen",
    es: "Elegir otra entrada",
    fr: "Choisir une autre entrée",
    ja: "別の入力を選ぶ",
  },
  "console.inputs.add": {
    en: "Add another input",
    de: "Weiteren Eingang hinzufügen",
    es: "Añadir otra entrada",
    fr: "Ajouter une autre entrée",
    ja: "入力を追加",
  },
  "console.inputs.unnamed": { en: "Microphone", de: "Mikrofon", es: "Micrófono", fr: "Micro", ja: "マイク" },
  "console.inputs.singer": {
    en: "Singer {number}",
    de: "Mikro {number}",
    es: "Cantante {number}",
    fr: "Micro {number}",
    ja: "シンガー{number}",
  },
  "console.inputs.moveHere": {
    en: "Move here",
    de: "Hierher holen",
    es: "Traer aquí",
    fr: "Utiliser ici",
    ja: "このタブで使う",
  },
  "console.inputs.elsewhere": {
    en: "This computer’s microphones are in another tab.",
    de: "Die Mikrofone dieses Computers laufen in einem anderen Tab.",
    es: "Los micrófonos de este ordenador están en otra pestaña.",
    fr: "Les micros de cet ordinateur sont dans un autre onglet.",
    ja: "このパソコンのマイクは別のタブで使用中です。",
  },
  "console.inputs.switchOn": { en: "Switch on", de: "Einschalten", es: "Encender", fr: "Activer", ja: "オンにする" },
  "console.inputs.switchOff": {
    en: "Switch off {name}",
    de: "{name} ausschalten",
    es: "Apagar {name}",
    fr: "Désactiver {name}",
    ja: "{name}をオフにする",
  },
  "console.inputs.needsClick": {
    en: "The browser needs a click before it will listen again.",
    de: "Der Browser braucht einen Klick, bevor er wieder zuhört.",
    es: "El navegador necesita un clic para volver a escuchar.",
    fr: "Le navigateur attend un clic pour écouter de nouveau.",
    ja: "マイクを再開するにはクリックが必要です。",
  },
  "console.inputs.split": {
    en: "Two singers, left and right",
    de: "Zwei Personen, links und rechts",
    es: "Dos cantantes, izquierda y derecha",
    fr: "Deux personnes, gauche et droite",
    ja: "左右のチャンネルで2人",
  },
  "console.advice.insecure": {
    en:
      "Browsers give no microphone to a page at this address. On the computer that runs Descant, open the link that it printed, which begins with http://127.0.0.1.",
    de:
      "Unter dieser Adresse geben Browser kein Mikrofon frei. Öffne auf dem Computer, auf dem Descant läuft, den Link aus dem Terminal, der mit http://127.0.0.1 beginnt.",
    es:
      "Los navegadores no dan el micrófono a una página con esta dirección. En el ordenador que ejecuta Descant, abre el enlace del terminal que empieza por http://127.0.0.1.",
    fr:
      "Les navigateurs refusent le micro à cette adresse. Sur l’ordinateur où tourne Descant, ouvrez le lien du terminal qui commence par http://127.0.0.1.",
    ja:
      "このアドレスではブラウザーのマイクを使えません。Descant を実行しているパソコンで、http://127.0.0.1 から始まるリンクを開いてください。",
  },
  "console.advice.refused": {
    en:
      "The microphone is blocked. Allow it with the icon beside the browser’s address, and in the system’s privacy settings, then try again.",
    de:
      "Das Mikrofon ist blockiert. Erlaube es über das Symbol neben der Adresszeile und in den Datenschutzeinstellungen des Systems, und versuche es erneut.",
    es:
      "El micrófono está bloqueado. Permítelo con el icono junto a la dirección y en los ajustes de privacidad del sistema, y vuelve a intentarlo.",
    fr:
      "Le micro est bloqué. Autorisez-le avec l’icône à côté de l’adresse et dans les réglages de confidentialité du système, puis réessayez.",
    ja:
      "マイクがブロックされています。アドレスバー横のアイコンとシステムのプライバシー設定で許可してから、再試行してください。",
  },
  "console.advice.missing": {
    en: "No microphone was found. Plug one in, then try again.",
    de: "Kein Mikrofon gefunden. Schließe eines an und versuche es erneut.",
    es: "No se ha encontrado ningún micrófono. Conecta uno y vuelve a intentarlo.",
    fr: "Aucun micro trouvé. Branchez-en un, puis réessayez.",
    ja: "マイクが見つかりません。接続してから再試行してください。",
  },
  "console.advice.unplugged": {
    en: "It is not plugged in. It comes back by itself when it is.",
    de: "Es ist nicht angeschlossen. Sobald es steckt, kommt es von selbst zurück.",
    es: "No está conectado. Volverá solo cuando lo conectes.",
    fr: "Il n’est pas branché. Il reviendra tout seul une fois rebranché.",
    ja: "接続されていません。つなぐと自動で復帰します。",
  },
  "console.advice.busy": {
    en: "The microphone would not start. Close any other program that is using it, such as a call, then try again.",
    de:
      "Das Mikrofon ließ sich nicht starten. Schließe andere Programme, die es nutzen, etwa einen Anruf, und versuche es erneut.",
    es: "El micrófono no arranca. Cierra cualquier otro programa que lo use, como una llamada, y vuelve a intentarlo.",
    fr: "Le micro ne démarre pas. Fermez tout autre programme qui l’utilise, un appel par exemple, puis réessayez.",
    ja: "マイクを起動できません。通話アプリなど、マイクを使用中のプログラムを閉じてから再試行してください。",
  },
  "console.advice.replaced": {
    en: "Another page has taken over this microphone.",
    de: "Eine andere Seite hat dieses Mikrofon übernommen.",
    es: "Otra página se ha quedado con este micrófono.",
    fr: "Une autre page a pris ce micro.",
    ja: "別のページがこのマイクを使い始めました。",
  },
  "console.advice.failed": {
    en: "The browser could not capture sound. Check that Descant is still running, then try again.",
    de: "Der Browser konnte keinen Ton aufnehmen. Prüfe, ob Descant noch läuft, und versuche es erneut.",
    es: "El navegador no ha podido captar sonido. Comprueba que Descant sigue en marcha y vuelve a intentarlo.",
    fr: "Le navigateur n’a pas pu capter le son. Vérifiez que Descant tourne toujours, puis réessayez.",
    ja: "ブラウザーで音声を取り込めませんでした。Descant が起動していることを確認して再試行してください。",
  },
} satisfies Messages;
