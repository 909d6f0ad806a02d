import { LockKeyhole } from "lucide";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PartyView } from "../../../engine/party/views.ts";
import { t } from "../../messages/translate.ts";
import { Icon } from "../../shared/icon.tsx";
import { Choice, Warning } from "../parts.tsx";
import { FOR_MIC } from "../visit.ts";

const PHONES = [{ value: "ios", text: "iPhone" }, { value: "android", text: "Android" }] as const;

/** The way from plain HTTP to where a browser gives the microphone. The host name stays, and with it the cookie. */
export function SecureSwitch({ party }: { party: PartyView | null }): JSX.Element | null {
  // An iPad calls itself a Macintosh.
  const [phone, setPhone] = useState<"ios" | "android">(
    /iP(hone|ad)|Macintosh/.test(navigator.userAgent) ? "ios" : "android",
  );
  if (!party) return null;
  if (!party.https) return <Warning>{t("join.noHttps")}</Warning>;
  const host = location.hostname;
  return (
    <>
      <p class="quiet">{t(party.https.trusted ? "join.micAbout" : "join.secureWhy")}</p>
      {!party.https.trusted && (
        <div class="card steps">
          <Choice label={t("join.yourPhone")} hideLabel options={[...PHONES]} value={phone} onChoose={setPhone} />
          <ol>
            <li>{t(`join.${phone}.warning`)}</li>
            <li>{t(`join.${phone}.proceed`, { host })}</li>
            <li>{t("join.allow")}</li>
          </ol>
        </div>
      )}
      <p class="quiet">{t("join.micPrivate")}</p>
      <a class="button primary" href={`https://${host}:${party.https.port}/join${FOR_MIC}`}>
        <Icon of={LockKeyhole} /> {t(party.https.trusted ? "join.micOn" : "join.secureGo")}
      </a>
    </>
  );
}
