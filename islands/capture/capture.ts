import { socketUrl } from "../shared/live_lines.ts";
import { DeviceCapture } from "./device_capture.ts";
import type { Part } from "./parts.ts";
import { Uplink } from "./uplink.ts";

export type { CaptureState } from "./device_capture.ts";

export interface CaptureOptions {
  deviceId: string;
  split: boolean;
  identify(part: Part): { key: string; name: string };
}

/** An input of the host's computer, streaming to the host for as long as it is captured. */
export class Capture extends DeviceCapture {
  constructor({ deviceId, split, identify }: CaptureOptions) {
    const uplinks: Partial<Record<Part, Uplink>> = {};
    super({
      deviceId,
      split,
      onFrame: ({ part, frame }) => {
        uplinks[part] ??= new Uplink({
          url: () => socketUrl(`/api/mics/browser?${new URLSearchParams(identify(part))}`),
          onReplaced: () => this.fail("replaced"),
        });
        uplinks[part].send(frame);
      },
      onStop: () => Object.values(uplinks).forEach((uplink) => uplink.close()),
    });
  }
}
