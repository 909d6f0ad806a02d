import { Check, Mic } from "lucide";
import type { JSX } from "preact";
import { t } from "../../messages/translate.ts";
import { Icon } from "../../shared/icon.tsx";
import { Warning } from "../parts.tsx";
import type { Visit } from "../visit.ts";

/** For a guest who is about to sing: that they have a microphone, or the one tap towards it. */
export function MicPrompt({ visit }: { visit: Visit }): JSX.Element {
  const { mic } = visit;
  const state = mic.state.value;
  if (state === "on" || (state === "off" && visit.handedMic.value)) {
    return (
      <p class="mic-ready">
        <Icon of={Check} /> {t(state === "on" ? "join.micReady" : "join.micHanded")}
      </p>
    );
  }
  const explain = (): void => {
    visit.tab.value = "mic";
    visit.following.value = false;
  };
  return (
    <>
      <MicAdvice visit={visit} />
      <button type="button" class="button primary" onClick={() => isSecureContext ? mic.switchOn() : explain()}>
        <Icon of={Mic} /> {t(state === "starting" ? "join.micStarting" : "join.micOn")}
      </button>
    </>
  );
}

/** What is wrong with the microphone, if anything, and what to do. */
export function MicAdvice({ visit: { mic, live, me } }: { visit: Visit }): JSX.Element | null {
  const state = mic.state.value;
  if (state === "off" || state === "starting") return null;
  if (state !== "on") return <Warning>{t(`join.advice.${state}`)}</Warning>;
  const heard = live.party.value?.mics.find(({ kind, guestId }) => kind === "phone" && guestId === me.value.id);
  const warning = mic.warning.value ?? (mic.sending.value && heard?.warning === "drowned" ? "drowned" : null);
  return warning && (
    <>
      <Warning>{t(`join.advice.${warning}`)}</Warning>
      {warning === "silent" && (
        <button type="button" class="button small" onClick={() => mic.switchOn()}>{t("join.micRestart")}</button>
      )}
    </>
  );
}
