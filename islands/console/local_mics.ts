import { signal } from "@preact/signals";
import { browserMicId } from "../../engine/mics/browser/identity.ts";
import { Capture } from "../capture/capture.ts";
import { askForDevice, distinctInputs, type InputDevice, mayCapture } from "../capture/devices.ts";
import type { Part } from "../capture/parts.ts";
import { type CaptureProblem, problemOf } from "../capture/problems.ts";
import { TabLock } from "../capture/tab_lock.ts";
import { t } from "../messages/translate.ts";
import { keyOf, loadInputs, type SavedInput, saveInputs } from "./saved_inputs.ts";

const PARTS: Part[] = ["whole", "left", "right"];

/** This computer's microphones: which the host has switched on, and a capture for each, in one tab only. */
export class LocalMics {
  readonly devices = signal<InputDevice[]>([]);
  readonly inputs = signal<SavedInput[]>([]);
  /** By device id. An input that is on has none while it waits for a click, or while another tab captures. */
  readonly captures = signal<ReadonlyMap<string, Capture>>(new Map());
  /** How the request for the system's microphone is going. */
  readonly asking = signal<"waiting" | CaptureProblem | null>(null);
  /** Whether devices may be opened: there is permission, or a click that makes a prompt welcome. Null until known. */
  readonly allowed = signal<boolean | null>(null);
  readonly lock = new TabLock();

  readonly #namesInUse: () => string[];

  constructor(namesInUse: () => string[]) {
    this.#namesInUse = namesInUse;
  }

  /** Resumes what was on, and keeps it going for the life of the page. */
  async start(): Promise<void> {
    if (!isSecureContext) {
      this.asking.value = "insecure";
      return;
    }
    this.inputs.value = loadInputs();
    addEventListener("storage", () => {
      this.inputs.value = loadInputs();
      this.#sync();
    });
    navigator.mediaDevices.addEventListener("devicechange", () => {
      this.#sync((capture) => ["unplugged", "missing"].includes(capture.state.value));
      this.#listDevices();
    });
    this.lock.held.subscribe(() => queueMicrotask(() => this.#sync()));
    this.lock.wait();
    const granted = await mayCapture();
    this.allowed.value ||= granted;
    this.#sync();
    await this.#listDevices();
  }

  async useDefault(): Promise<void> {
    if (this.asking.value === "waiting") return;
    this.asking.value = "waiting";
    try {
      this.use(await askForDevice());
    } catch (error) {
      this.asking.value = problemOf(error);
    }
  }

  use({ id, label }: InputDevice): void {
    this.asking.value = null;
    const known = this.inputs.value.find((input) => input.deviceId === id);
    if (known) this.change(known, { on: true });
    else {
      const [first, second] = this.#freeNames();
      const names = { whole: first, left: first, right: second };
      const input = { deviceId: id, label, key: crypto.randomUUID(), on: true, stereo: false, split: false, names };
      this.#save([...this.inputs.value, input]);
    }
    this.retry();
  }

  change({ key }: SavedInput, change: Partial<SavedInput>): void {
    this.#save(this.inputs.value.map((input) => input.key === key ? { ...input, ...change } : input));
  }

  /** After a click: captures in this tab, and tries again whatever has failed. */
  retry(): void {
    this.allowed.value = true;
    this.lock.take();
    this.#sync((capture) => !["starting", "needsClick", "on"].includes(capture.state.value));
  }

  /** Where one of the party's microphones is plugged in, if it is on this computer. */
  sourceOf(micId: string): { input: SavedInput; part: Part } | undefined {
    return this.inputs.value
      .flatMap((input) => PARTS.map((part) => ({ input, part })))
      .find(({ input, part }) => browserMicId(keyOf(input, part)) === micId);
  }

  rememberName(micId: string, name: string): void {
    const source = this.sourceOf(micId);
    if (!source) return;
    // The singer of the whole device is the one who takes the left side.
    const names = source.part === "right" ? { right: name } : { whole: name, left: name };
    this.change(source.input, { names: { ...source.input.names, ...names } });
  }

  #freeNames(): string[] {
    const taken = [
      ...this.#namesInUse(),
      ...this.inputs.value.flatMap(({ on, split, names }) =>
        !on ? [] : split ? [names.left, names.right] : names.whole
      ),
    ];
    return Array.from({ length: taken.length + 2 }, (_, i) => t("console.inputs.singer", { number: i + 1 })).filter((
      name,
    ) => !taken.includes(name));
  }

  #save(inputs: SavedInput[]): void {
    this.inputs.value = inputs;
    saveInputs(inputs);
    this.#sync();
  }

  /** Starts and stops captures until they are what the host chose. */
  #sync(needsRestart: (capture: Capture) => boolean = () => false): void {
    const wanted = this.lock.held.value && this.allowed.value ? this.inputs.value.filter((input) => input.on) : [];
    const captures = new Map(this.captures.value);
    for (const [deviceId, capture] of captures) {
      const input = wanted.find((input) => input.deviceId === deviceId);
      if (input?.split === capture.split && !needsRestart(capture)) continue;
      capture.stop();
      captures.delete(deviceId);
    }
    for (const input of wanted) {
      if (!captures.has(input.deviceId)) captures.set(input.deviceId, this.#capture(input));
    }
    this.captures.value = captures;
  }

  #capture(input: SavedInput): Capture {
    const latest = (): SavedInput => this.inputs.value.find(({ key }) => key === input.key) ?? input;
    const capture = new Capture({
      deviceId: input.deviceId,
      split: input.split,
      identify: (part) => ({ key: keyOf(input, part), name: latest().names[part] }),
    });
    capture.state.subscribe((state) => {
      if (state !== "on") return;
      this.change(input, { stereo: capture.stereo });
      // Some browsers name their devices only while one is open.
      this.#listDevices();
    });
    return capture;
  }

  async #listDevices(): Promise<void> {
    this.devices.value = distinctInputs(await navigator.mediaDevices.enumerateDevices());
  }
}
