import { DescantError, messageOf } from "../engine/errors.ts";
import type { MedleyAnswer } from "../engine/medley/render_in_worker.ts";
import { type MedleyJob, renderMedley } from "../engine/medley/render.ts";

self.onmessage = async ({ data: job }: MessageEvent<MedleyJob>): Promise<void> => {
  const answer: MedleyAnswer = await renderMedley(job).catch((error) => ({
    code: error instanceof DescantError ? error.code : "unavailable",
    message: messageOf(error),
  }));
  self.postMessage(answer);
};
