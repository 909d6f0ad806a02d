import { MicOff } from "lucide";
import type { JSX } from "preact";
import type { PartyView } from "../../engine/party/views.ts";
import { Empty, Panel } from "./controls.tsx";
import { formatNumber } from "./format.ts";
import { LocalInputs } from "./local_inputs.tsx";
import { MicRow } from "./mic_row.tsx";

export function MicsPanel({ party }: { party: PartyView }): JSX.Element {
  const malformed = party.singStar?.malformedPackets ?? 0;
  return (
    <Panel name="mics" title="Microphones" count={party.mics.length}>
      {party.mics.length > 0 && <ul class="rows">{party.mics.map((mic) => <MicRow key={mic.id} mic={mic} />)}</ul>}
      <div class="mics-foot">
        <LocalInputs urgent={party.mics.length === 0} />
        {party.singStar && (
          <details class="more">
            <summary>Connect a phone with the SingStar Mic app</summary>
            <ol class="steps">
              <li>Put the phone on the same Wi-Fi as this computer.</li>
              <li>Open the SingStar Mic app and let it search.</li>
              <li>
                Choose <b>{party.name}</b>
                {party.code && (
                  <>
                    {" "}and enter the code <b>{party.code}</b>
                  </>
                )}.
              </li>
            </ol>
            <p class="hint">If it finds nothing, let Descant through this computer’s firewall.</p>
          </details>
        )}
        {malformed > 0 && (
          <p class="hint">
            {formatNumber(malformed)} malformed {malformed === 1 ? "packet was" : "packets were"} ignored.
          </p>
        )}
      </div>
      {party.mics.length === 0 && (
        <Empty icon={MicOff}>No microphone is on. Switch one on, and whoever holds it is scored and recorded.</Empty>
      )}
    </Panel>
  );
}
