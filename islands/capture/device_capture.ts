import { signal } from "@preact/signals";
import { closeDevice, openDevice } from "./devices.ts";
import { type Part, type PartFrame, PROCESSOR_NAME } from "./parts.ts";
import { type CaptureProblem, problemOf } from "./problems.ts";

export type CaptureState = "starting" | "needsClick" | "on" | CaptureProblem;

export interface DeviceOptions {
  /** Without it, the system's choice is opened, in mono. */
  deviceId?: string;
  /** Whether the two sides are two singers. A device with one channel is one singer all the same. */
  split: boolean;
  onFrame(frame: PartFrame): void;
  onStop?(): void;
}

/** With the usual 10 ms, a busy computer drops sound. What this adds to the delay is constant, so it is measured too. */
const BUFFER_SECONDS = 0.04;
/** A context that has not started by now is waiting for a click. */
const START_MS = 1000;

/** One device, giving frames from when it is made until it is stopped or has a problem. */
export class DeviceCapture {
  readonly state = signal<CaptureState>("starting");
  /** Whether the device has two channels. It is known once the capture is on. */
  stereo = false;

  readonly #options: DeviceOptions;
  readonly #stopping = new AbortController();

  constructor(options: DeviceOptions) {
    this.#options = options;
    this.#start().catch((error) => this.fail(problemOf(error)));
  }

  get split(): boolean {
    return this.#options.split;
  }

  stop(): void {
    this.#stopping.abort();
    this.#options.onStop?.();
  }

  async #start(): Promise<void> {
    const { signal } = this.#stopping;
    const { deviceId } = this.#options;
    const stream = await openDevice(deviceId, deviceId === undefined ? 1 : 2);
    if (signal.aborted) return closeDevice(stream);
    const [track] = stream.getAudioTracks();
    track.onended = () => this.fail("unplugged");
    this.stereo = (track.getSettings().channelCount ?? 1) >= 2;
    const parts: Part[] = this.split && this.stereo ? ["left", "right"] : ["whole"];

    signal.addEventListener("abort", () => closeDevice(stream));
    const context = new AudioContext({ latencyHint: BUFFER_SECONDS });
    signal.addEventListener("abort", () => context.close());
    await context.audioWorklet.addModule("/assets/worklet.js").catch(() => this.fail("failed"));
    if (signal.aborted) return;

    // With no output, the sound has no way to the loudspeakers. "max" and "discrete" leave the channels unmixed.
    const node = new AudioWorkletNode(context, PROCESSOR_NAME, {
      numberOfOutputs: 0,
      channelCountMode: "max",
      channelInterpretation: "discrete",
      processorOptions: { parts },
    });
    node.onprocessorerror = () => this.fail("failed");
    node.port.onmessage = ({ data }: MessageEvent<PartFrame>) => signal.aborted || this.#options.onFrame(data);
    const source = context.createMediaStreamSource(stream);
    source.connect(node);
    // This also holds on to the source, which some browsers would otherwise collect as garbage.
    signal.addEventListener("abort", () => source.disconnect());
    this.#keepRunning(context);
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

  protected fail(problem: CaptureProblem): void {
    if (this.#stopping.signal.aborted) return;
    this.stop();
    this.state.value = problem;
  }
}
