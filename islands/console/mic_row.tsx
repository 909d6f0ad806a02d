import { Laptop, Smartphone } from "lucide";
import type { JSX } from "preact";
import { MAX_NAME_LENGTH } from "../../engine/mics/browser/identity.ts";
import type { MicView, MicWarning } from "../../engine/party/views.ts";
import { type DelaySource, MAX_DELAY_MS } from "../../engine/scoring/result.ts";
import { api } from "../shared/api.ts";
import { Icon } from "../shared/icon.tsx";
import { singerClass, SingerMark } from "../shared/singer_mark.tsx";
import { Notice } from "./controls.tsx";
import { Field } from "./field.tsx";
import { LevelMeter } from "./level_meter.tsx";
import { localMics } from "./state.ts";
import { attempt } from "./toast.tsx";

/** From here on, lost audio costs a singer points that they would notice. */
const BAD_LOSS = 0.05;

const DELAY_SOURCES: Record<DelaySource, string> = {
  given: "set by you",
  music: "from the music",
  singing: "from the singing",
  remembered: "from its last song",
  assumed: "not measured yet",
};

const WARNINGS: Record<MicWarning, string> = {
  clipping: "Too loud, so it distorts. Hold it further away, or turn its input level down.",
  silent: "It hears nothing. Check that it is not muted or switched off.",
  drowned: "The music is drowning the voice. Sing closer to it, or move away from the loudspeakers.",
};

export function MicRow({ mic }: { mic: MicView }): JSX.Element {
  const change = (body: unknown): Promise<void> => api("PATCH", `/mics/${encodeURIComponent(mic.id)}`, body);
  const rename = async (name: string): Promise<void> => {
    if (name !== "" && await attempt(() => change({ name }))) localMics.rememberName(mic.id, name);
  };
  const given = mic.delaySource === "given";
  const lossPercent = 100 * mic.loss;
  return (
    <li class={`mic ${singerClass(mic.slot)}`}>
      <div class="mic-head">
        <SingerMark slot={mic.slot} />
        <Field
          class="mic-name"
          aria-label={`Name of singer ${mic.slot + 1}`}
          title="Rename"
          maxLength={MAX_NAME_LENGTH}
          value={mic.name}
          save={rename}
        />
        <span class="mic-kind">
          <Icon of={mic.kind === "singstar" ? Smartphone : Laptop} />
          {kindOf(mic)}
        </span>
      </div>
      <LevelMeter mic={mic} />
      <details class="mic-delay">
        <summary>
          <span class="clipped">
            Delay {mic.delayMs !== null && (
              <>
                <b>{Math.round(mic.delayMs)} ms</b>,{" "}
              </>
            )}
            {DELAY_SOURCES[mic.delaySource]}
          </span>
          <span class={mic.loss >= BAD_LOSS ? "loss bad" : "loss"}>
            Loss <b>{lossPercent.toFixed(lossPercent > 0 && lossPercent < 10 ? 1 : 0)}%</b>
          </span>
        </summary>
        <label class="delay-field">
          <Field
            aria-label={`Delay of ${mic.name} in ms`}
            placeholder="Automatic"
            inputMode="numeric"
            value={given ? String(mic.delayMs) : ""}
            save={(text) => attempt(() => change({ delayMs: parseDelay(text) }))}
          />
          <span>0 to {MAX_DELAY_MS} ms. Leave it empty to have it measured.</span>
        </label>
      </details>
      {mic.warning && <Notice>{WARNINGS[mic.warning]}</Notice>}
      {mic.loss >= BAD_LOSS && mic.kind === "singstar" && (
        <Notice>Some of its sound is not arriving. Move the phone closer to the Wi-Fi router.</Notice>
      )}
    </li>
  );
}

function kindOf(mic: MicView): string {
  if (mic.kind === "singstar") return "SingStar app";
  const part = localMics.sourceOf(mic.id)?.part;
  return part ? { whole: "This computer", left: "Left channel", right: "Right channel" }[part] : "Browser";
}

/** Null is automatic. */
function parseDelay(text: string): number | null {
  if (text === "") return null;
  const delayMs = Number(/^(\d+)\s*(ms)?$/i.exec(text)?.[1]);
  if (delayMs <= MAX_DELAY_MS) return delayMs;
  throw new Error(`A delay is a whole number of ms from 0 to ${MAX_DELAY_MS}, not “${text}”.`);
}
