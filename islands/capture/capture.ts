import { signal } from "@preact/signals";
import { socketUrl } from "../shared/live_lines.ts";
import { closeDevice, openDevice } from "./devices.ts";
import { type Part, type PartFrame, PROCESSOR_NAME } from "./parts.ts";
import { type CaptureProblem, problemOf } from "./problems.ts";
import { Uplink } from "./uplink.ts";

export type CaptureState = "starting" | "needsClick" | "on" | CaptureProblem;

export interface CaptureOptions {
  deviceId: string;
  /** Whether the two sides are two singers. A device with one channel is one singer all the same. */
  split: boolean;
  identify(part: Part): { key: string; name: string };
}

/** With the usual 10 ms, a busy computer drops sound. What this adds to the delay is constant, so it is measured too. */
const BUFFER_SECONDS = 0.04;
/** A context that has not started by now is waiting for a click. */
const START_MS = 1000;

/** One device, streaming to the host from when it is made until it is stopped or has a problem. */
export class Capture {
  readonly state = signal<CaptureState>("starting");
  /** Whether the device has two channels. It is known once the capture is on. */
  stereo = false;

  readonly #options: CaptureOptions;
  readonly #stopping = new AbortController();

  constructor(options: CaptureOptions) {
    this.#options = options;
    this.#start().catch((error) => this.#fail(problemOf(error)));
  }

  get split(): boolean {
    return this.#options.split;
  }

  stop(): void {
    this.#stopping.abort();
  }

  async #start(): Promise<void> {
    const { signal } = this.#stopping;
    const stream = await openDevice(this.#options.deviceId);
    if (signal.aborted) return closeDevice(stream);
    const [track] = stream.getAudioTracks();
    track.onended = () => this.#fail("unplugged");
    this.stereo = (track.getSettings().channelCount ?? 1) >= 2;
    const parts: Part[] = this.split && this.stereo ? ["left", "right"] : ["whole"];

    signal.addEventListener("abort", () => closeDevice(stream));
    const context = new AudioContext({ latencyHint: BUFFER_SECONDS });
    signal.addEventListener("abort", () => context.close());
    await context.audioWorklet.addModule("/assets/worklet.js").catch(() => this.#fail("failed"));
    if (signal.aborted) return;

    // With no output, the sound has no way to the loudspeakers. "max" and "discrete" leave the channels unmixed.
    const node = new AudioWorkletNode(context, PROCESSOR_NAME, {
      numberOfOutputs: 0,
      channelCountMode: "max",
      channelInterpretation: "discrete",
      processorOptions: { parts },
    });
    node.onprocessorerror = () => this.#fail("failed");
    const uplinks = new Map(parts.map((part) => [part, this.#uplink(part)]));
    node.port.onmessage = ({ data }: MessageEvent<PartFrame>) => uplinks.get(data.part)!.send(data.frame);
    const source = context.createMediaStreamSource(stream);
    source.connect(node);
    // This also holds on to the source, which some browsers would otherwise collect as garbage.
    signal.addEventListener("abort", () => source.disconnect());
    this.#keepRunning(context);
  }

  #uplink(part: Part): Uplink {
    const uplink = new Uplink({
      url: () => socketUrl(`/api/mics/browser?${new URLSearchParams(this.#options.identify(part))}`),
      onReplaced: () => this.#fail("replaced"),
    });
    this.#stopping.signal.addEventListener("abort", () => uplink.close());
    return uplink;
  }

  #keepRunning(context: AudioContext): void {
    const { signal } = this.#stopping;
    const report = (): void => {
      if (!signal.aborted) this.state.value = context.state === "running" ? "on" : "needsClick";
    };
    const resume = (): void => void context.resume().then(report, report);
    context.addEventListener("statechange", resume, { signal });
    for (const gesture of ["click", "keydown"]) addEventListener(gesture, resume, { signal });
    resume();
    setTimeout(report, START_MS);
  }

  #fail(problem: CaptureProblem): void {
    if (this.#stopping.signal.aborted) return;
    this.stop();
    this.state.value = problem;
  }
}
