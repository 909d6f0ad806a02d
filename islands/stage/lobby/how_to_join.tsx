import { Smartphone } from "lucide";
import type { JSX } from "preact";
import type { PartyView } from "../../../engine/party/views.ts";
import { t } from "../../messages/translate.ts";
import { Icon } from "../../shared/icon.tsx";
import { QrCode } from "../../shared/qr_code.tsx";

/** An address longer than this is set smaller. */
const LONG_ADDRESS = 24;

/** As a guest would type it. */
function shortUrl({ joinUrl }: PartyView): string {
  return joinUrl.replace(/^http:\/\//, "");
}

/** The QR code carries the party code, so whoever scans it has nothing to type but a name. */
export function HowToJoin({ party }: { party: PartyView }): JSX.Element {
  const { joinUrl, code, singStar } = party;
  const url = shortUrl(party);
  return (
    <div class="panel join">
      <div class="join-qr">
        <QrCode text={code === null ? joinUrl : `${joinUrl}?code=${code}`} label={t("stage.join.qr", { url })} />
      </div>
      <div class="join-text">
        <div>
          <h2>{t("stage.join.scan")}</h2>
          <p class="hint join-how">{t("stage.join.how")} {singStar && t("stage.join.singStar")}</p>
        </div>
        <p>
          <span class="hint join-how">{t("stage.join.open")}</span>
          <b class="join-url clip-lines" data-long={url.length > LONG_ADDRESS}>{url}</b>
        </p>
        <PartyCode code={code} />
      </div>
    </div>
  );
}

/** One line, for a screen that is about something else. */
export function JoinHint({ party }: { party: PartyView }): JSX.Element {
  return (
    <div class="join-hint">
      <Icon of={Smartphone} /> <span class="hint">{t("stage.join.at")}</span> <b class="clip">{shortUrl(party)}</b>
      <PartyCode code={party.code} />
    </div>
  );
}

function PartyCode({ code }: { code: string | null }): JSX.Element | null {
  return code === null ? null : (
    <p class="party-code">
      <span class="hint">{t("stage.join.code")}</span> <b>{code}</b>
    </p>
  );
}
