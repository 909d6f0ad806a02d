import { Mic, MicOff } from "lucide";
import type { JSX } from "preact";
import { t } from "../../messages/translate.ts";
import { Icon } from "../../shared/icon.tsx";
import type { Visit } from "../visit.ts";
import { Level } from "./level.tsx";
import { MicAdvice } from "./mic_prompt.tsx";
import { SecureSwitch } from "./secure_switch.tsx";

export function MicScreen({ visit }: { visit: Visit }): JSX.Element {
  const { mic } = visit;
  const state = mic.state.value, testing = mic.testing.value;
  const on = state === "on";
  return (
    <section class="screen mic" tabIndex={0} aria-label={t("join.tab.mic")}>
      <h1>{t(on ? "join.micReady" : "join.micTitle")}</h1>
      {!isSecureContext ? <SecureSwitch party={visit.live.party.value} /> : (
        <>
          <div class="orb" data-on={on}>
            <Icon of={on ? Mic : MicOff} />
          </div>
          {mic.sending.value && <Level mic={mic} />}
          <p class="quiet" role="status">
            {t(testing ? "join.testing" : on ? "join.micTips" : "join.micAbout")} {!testing && t("join.micPrivate")}
          </p>
          <MicAdvice visit={visit} />
          {on
            ? (
              <div class="pair">
                <button type="button" class="button" onClick={() => mic.switchOff()}>{t("join.micOff")}</button>
                <button type="button" class="button primary" onClick={() => mic.testing.value = !testing}>
                  {t(testing ? "join.testStop" : "join.test")}
                </button>
              </div>
            )
            : (
              <button type="button" class="button primary" onClick={() => mic.switchOn()}>
                <Icon of={Mic} /> {t(state === "starting" ? "join.micStarting" : "join.micOn")}
              </button>
            )}
        </>
      )}
    </section>
  );
}
