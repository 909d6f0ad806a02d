import { DescantError } from "../engine/errors.ts";
import { type RenderFault, type RenderJob, runRenderJob } from "../engine/midi/render_job.ts";

self.onmessage = async ({ data: job }: MessageEvent<RenderJob>): Promise<void> => {
  let fault: RenderFault = null;
  try {
    await runRenderJob(job);
  } catch (error) {
    if (!(error instanceof DescantError)) throw error;
    fault = { code: error.code, message: error.message };
  }
  self.postMessage(fault);
};
