import type { JSX } from "preact";
import type { PartyView } from "../../engine/party/views.ts";
import { t } from "../messages/translate.ts";
import { QrCode } from "../shared/qr_code.tsx";

/** The QR code carries the party code too, so that guests who scan it need not type that. */
export function JoinLink({ party: { joinUrl, code } }: { party: PartyView }): JSX.Element {
  const url = code === null ? joinUrl : `${joinUrl}?code=${code}`;
  return (
    <div class="join-link">
      <QrCode text={url} label={t("console.join.qr")} />
      <div>
        <p class="muted">{t("console.join.how")}</p>
        <a class="address" href={url} target="_blank" rel="noopener">{joinUrl}</a>
      </div>
    </div>
  );
}
