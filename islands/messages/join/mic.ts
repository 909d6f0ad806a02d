import type { Messages } from "../message.ts";

/** The phone as a microphone. What is quoted is what the browsers say. */
export const MIC = {
  "join.onAir": {
    en: "Live: your sound is being sent",
    de: "Live: Dein Ton wird gesendet",
    es: "En directo: se envía tu sonido",
    fr: "En direct : votre son est envoyé",
    ja: "オンエア：音声を送信中",
  },
  "join.micTitle": {
    en: "Sing into your phone",
    de: "Sing in dein Handy",
    es: "Canta con tu móvil",
    fr: "Chantez au téléphone",
    ja: "スマホで歌おう",
  },
  "join.micAbout": {
    en: "Switch the microphone on to get a score and a recording.",
    de: "Schalte das Mikro ein, um Punkte und eine Aufnahme zu bekommen.",
    es: "Enciende el micro para tener puntuación y grabación.",
    fr: "Allumez le micro pour avoir un score et un enregistrement.",
    ja: "マイクをオンにすると、採点と録音ができます。",
  },
  "join.micPrivate": {
    en: "Sound is sent only while you sing or test.",
    de: "Ton wird nur beim Singen und Testen gesendet.",
    es: "Solo se envía sonido mientras cantas o pruebas.",
    fr: "Le son n’est envoyé que pendant une chanson ou un test.",
    ja: "音声が送られるのは、歌唱中とテスト中だけです。",
  },
  "join.micTips": {
    en: "Hold the bottom of the phone a hand’s width from your mouth, and keep this page open.",
    de: "Halte die Unterkante eine Handbreit vor den Mund und lass diese Seite offen.",
    es: "Pon la parte de abajo del móvil a un palmo de la boca y deja esta página abierta.",
    fr: "Tenez le bas du téléphone à une main de la bouche et gardez cette page ouverte.",
    ja: "スマホの下側を口から10cmほど離し、このページを開いたままにしてください。",
  },
  "join.micOn": {
    en: "Switch the mic on",
    de: "Mikro einschalten",
    es: "Encender el micro",
    fr: "Allumer le micro",
    ja: "マイクをオンにする",
  },
  "join.micOff": { en: "Switch off", de: "Ausschalten", es: "Apagar", fr: "Éteindre", ja: "オフにする" },
  "join.micStarting": {
    en: "Allow the microphone…",
    de: "Erlaube das Mikrofon …",
    es: "Permite el micrófono…",
    fr: "Autorisez le micro…",
    ja: "マイクを許可してください…",
  },
  "join.micReady": {
    en: "Your mic is ready",
    de: "Dein Mikro ist bereit",
    es: "Tu micro está listo",
    fr: "Votre micro est prêt",
    ja: "マイクの準備ができました",
  },
  "join.micHanded": {
    en: "You have a microphone",
    de: "Du hast ein Mikrofon",
    es: "Ya tienes micrófono",
    fr: "Vous avez un micro",
    ja: "マイクが割り当てられています",
  },
  "join.micRestart": {
    en: "Restart the mic",
    de: "Mikro neu starten",
    es: "Reiniciar el micro",
    fr: "Relancer le micro",
    ja: "マイクを再起動",
  },
  "join.test": { en: "Test it", de: "Testen", es: "Probar", fr: "Tester", ja: "テスト" },
  "join.testStop": { en: "Stop test", de: "Test beenden", es: "Parar prueba", fr: "Arrêter", ja: "テスト終了" },
  "join.testing": {
    en: "Sing a line. The bar should fill at least halfway.",
    de: "Sing eine Zeile. Der Balken sollte mindestens bis zur Mitte gehen.",
    es: "Canta un verso. La barra debería llegar al menos a la mitad.",
    fr: "Chantez une ligne. La barre doit atteindre au moins la moitié.",
    ja: "少し歌ってみてください。バーが半分以上まで動けば OK です。",
  },
  "join.level": {
    en: "Microphone level",
    de: "Mikrofonpegel",
    es: "Nivel del micrófono",
    fr: "Niveau du micro",
    ja: "マイクの音量",
  },
  "join.secureWhy": {
    en:
      "The microphone needs a secure page, and your browser will warn you about it once. That is because the page comes from the host’s own computer, which your phone has not met before.",
    de:
      "Das Mikro braucht eine sichere Seite, vor der dein Browser einmal warnt. Sie kommt nämlich vom Computer des Gastgebers, den dein Handy noch nicht kennt.",
    es:
      "El micro necesita una página segura, y tu navegador te avisará una vez. Es porque viene del ordenador del anfitrión, que tu móvil aún no conoce.",
    fr:
      "Le micro exige une page sécurisée, et votre navigateur affichera un avertissement, une seule fois : elle vient de l’ordinateur de l’hôte, que votre téléphone ne connaît pas.",
    ja:
      "マイクを使うには保護されたページが必要です。ホストのパソコンから直接届くページのため、ブラウザに一度だけ警告が表示されます。",
  },
  "join.yourPhone": { en: "Your phone", de: "Dein Handy", es: "Tu móvil", fr: "Votre téléphone", ja: "お使いのスマホ" },
  "join.ios.warning": {
    en: "At “This Connection Is Not Private”, tap “Show Details”.",
    de: "Tippe bei „Diese Verbindung ist nicht privat“ auf „Details einblenden“.",
    es: "En «Esta conexión no es privada», toca «Mostrar detalles».",
    fr: "Sur « Cette connexion n’est pas privée », touchez « Afficher les détails ».",
    ja: "「接続はプライベートではありません」で「詳細を表示」をタップ。",
  },
  "join.ios.proceed": {
    en: "Tap “visit this website”, and confirm.",
    de: "Tippe auf „öffne diese Website“ und bestätige.",
    es: "Toca «visitar este sitio web» y confirma.",
    fr: "Touchez « visiter ce site web », puis confirmez.",
    ja: "「このWebサイトを閲覧」をタップして確定。",
  },
  "join.android.warning": {
    en: "At “Your connection is not private”, tap “Advanced”.",
    de: "Tippe bei „Dies ist keine sichere Verbindung“ auf „Erweitert“.",
    es: "En «La conexión no es privada», toca «Configuración avanzada».",
    fr: "Sur « Votre connexion n’est pas privée », touchez « Paramètres avancés ».",
    ja: "「この接続ではプライバシーが保護されません」で「詳細設定」をタップ。",
  },
  "join.android.proceed": {
    en: "Tap “Proceed to {host}”.",
    de: "Tippe auf „Weiter zu {host}“.",
    es: "Toca «Acceder a {host}».",
    fr: "Touchez « Continuer vers le site {host} ».",
    ja: "「{host} にアクセスする」をタップ。",
  },
  "join.allow": {
    en: "Allow the microphone. You keep your name and your songs.",
    de: "Erlaube das Mikrofon. Dein Name und deine Songs bleiben.",
    es: "Permite el micrófono. Conservas tu nombre y tus canciones.",
    fr: "Autorisez le micro. Vous gardez votre prénom et vos chansons.",
    ja: "マイクを許可。名前と予約はそのまま引き継がれます。",
  },
  "join.secureGo": {
    en: "Open the secure page",
    de: "Sichere Seite öffnen",
    es: "Abrir la página segura",
    fr: "Ouvrir la page sécurisée",
    ja: "保護されたページを開く",
  },
  "join.noHttps": {
    en:
      "Phones cannot be microphones at this party, as its secure page is not running. Ask the host for a microphone, or sing without a score.",
    de:
      "Handys können hier keine Mikros sein, weil die sichere Seite nicht läuft. Frag den Gastgeber nach einem Mikrofon oder sing ohne Wertung.",
    es:
      "En esta fiesta los móviles no sirven de micro, porque la página segura no está activa. Pide un micrófono al anfitrión o canta sin puntuación.",
    fr:
      "Les téléphones ne peuvent pas servir de micro ici, car la page sécurisée est inactive. Demandez un micro à l’hôte ou chantez sans note.",
    ja:
      "保護されたページが動いていないため、スマホをマイクにできません。ホストにマイクを借りるか、採点なしで歌ってください。",
  },
  "join.advice.insecure": {
    en: "The microphone works only on the secure page. Open the Mic tab to get there.",
    de: "Das Mikro geht nur auf der sicheren Seite. Du erreichst sie über „Mikro“.",
    es: "El micro solo funciona en la página segura. Ve a la pestaña Micro.",
    fr: "Le micro ne marche que sur la page sécurisée. Ouvrez l’onglet Micro.",
    ja: "マイクは保護されたページでのみ使えます。「マイク」タブから開いてください。",
  },
  "join.advice.refused": {
    en:
      "The microphone is blocked. Tap the icon beside the address, allow Microphone in this site’s settings, then try again. Your phone’s settings must allow it for the browser too.",
    de:
      "Das Mikrofon ist blockiert. Tippe auf das Symbol neben der Adresse, erlaube es in den Website-Einstellungen und versuch es noch einmal. Auch die Handy-Einstellungen müssen es dem Browser erlauben.",
    es:
      "El micrófono está bloqueado. Toca el icono junto a la dirección, permítelo en los ajustes del sitio y vuelve a intentarlo. Los ajustes del móvil también deben permitírselo al navegador.",
    fr:
      "Le micro est bloqué. Touchez l’icône près de l’adresse, autorisez-le dans les réglages du site, puis réessayez. Les réglages du téléphone doivent aussi l’autoriser pour le navigateur.",
    ja:
      "マイクがブロックされています。アドレス横のアイコンからサイトの設定でマイクを許可し、もう一度お試しください。スマホの設定でもブラウザに許可が必要です。",
  },
  "join.advice.missing": {
    en: "No microphone was found. Ask the host for one, or sing without a score.",
    de: "Kein Mikrofon gefunden. Frag den Gastgeber nach einem oder sing ohne Wertung.",
    es: "No se encontró ningún micrófono. Pide uno al anfitrión o canta sin puntuación.",
    fr: "Aucun micro trouvé. Demandez-en un à l’hôte ou chantez sans note.",
    ja: "マイクが見つかりません。ホストに借りるか、採点なしで歌ってください。",
  },
  "join.advice.unplugged": {
    en: "The microphone has stopped. Switch it on again.",
    de: "Das Mikrofon hat aufgehört. Schalte es wieder ein.",
    es: "El micrófono se ha detenido. Vuelve a encenderlo.",
    fr: "Le micro s’est arrêté. Rallumez-le.",
    ja: "マイクが停止しました。もう一度オンにしてください。",
  },
  "join.advice.busy": {
    en: "Another app has the microphone. End any call or recording, then try again.",
    de: "Eine andere App nutzt das Mikrofon. Beende Anrufe und Aufnahmen und versuch es noch einmal.",
    es: "Otra aplicación usa el micrófono. Termina la llamada o grabación y vuelve a intentarlo.",
    fr: "Une autre appli utilise le micro. Terminez l’appel ou l’enregistrement, puis réessayez.",
    ja: "ほかのアプリがマイクを使用中です。通話や録音を終了してからお試しください。",
  },
  "join.advice.replaced": {
    en: "Another tab is now your microphone. Switch it on here to take it back.",
    de: "Ein anderer Tab ist jetzt dein Mikro. Schalte es hier ein, um es zurückzuholen.",
    es: "Ahora tu micro es otra pestaña. Enciéndelo aquí para recuperarlo.",
    fr: "Un autre onglet vous sert de micro. Allumez-le ici pour le reprendre.",
    ja: "別のタブがマイクを使っています。ここでオンにすると切り替わります。",
  },
  "join.advice.failed": {
    en: "This browser could not capture sound. Try again, or open the page in Safari or Chrome.",
    de:
      "Dieser Browser konnte keinen Ton aufnehmen. Versuch es noch einmal oder öffne die Seite in Safari oder Chrome.",
    es: "Este navegador no pudo captar sonido. Reinténtalo o abre la página en Safari o Chrome.",
    fr: "Ce navigateur n’a pas pu capter le son. Réessayez ou ouvrez la page dans Safari ou Chrome.",
    ja: "このブラウザでは録音できませんでした。再試行するか、Safari または Chrome で開いてください。",
  },
  "join.advice.needsClick": {
    en: "Tap the screen to wake the microphone.",
    de: "Tippe auf den Bildschirm, um das Mikro zu wecken.",
    es: "Toca la pantalla para activar el micro.",
    fr: "Touchez l’écran pour réveiller le micro.",
    ja: "画面をタップしてマイクを再開してください。",
  },
  "join.advice.silent": {
    en: "The microphone hears nothing. Uncover it, and disconnect any earphones.",
    de: "Das Mikro hört nichts. Halte es frei und trenne Kopfhörer.",
    es: "El micro no oye nada. Destápalo y desconecta los auriculares.",
    fr: "Le micro n’entend rien. Dégagez-le et déconnectez vos écouteurs.",
    ja: "マイクに音が入っていません。ふさいでいないか確認し、イヤホンを外してください。",
  },
  "join.advice.clipping": {
    en: "Too loud. Hold the phone a little further away.",
    de: "Zu laut. Halte das Handy etwas weiter weg.",
    es: "Demasiado alto. Aleja un poco el móvil.",
    fr: "Trop fort. Éloignez un peu le téléphone.",
    ja: "音が大きすぎます。スマホを少し離してください。",
  },
  "join.advice.drowned": {
    en: "The music is drowning you out. Sing closer, away from the loudspeakers.",
    de: "Die Musik übertönt dich. Sing näher am Handy, weg von den Boxen.",
    es: "La música te tapa. Canta más cerca y lejos de los altavoces.",
    fr: "La musique vous couvre. Chantez plus près, loin des enceintes.",
    ja: "伴奏に声が埋もれています。スピーカーから離れ、スマホに近づいて歌ってください。",
  },
} satisfies Messages;
