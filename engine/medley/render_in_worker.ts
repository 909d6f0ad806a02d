import { DescantError, type ErrorCode } from "../errors.ts";
import type { MedleyJob, RenderedMedley } from "./render.ts";

export type MedleyAnswer = RenderedMedley | { code: ErrorCode; message: string };

const TIMEOUT_MS = 180_000;

/** The worker takes the decoders' memory with it when it ends. */
export async function renderInWorker(job: MedleyJob, signal: AbortSignal): Promise<RenderedMedley> {
  const { promise, resolve, reject } = Promise.withResolvers<RenderedMedley>();
  const fail = (cause: string): void => reject(new DescantError("unavailable", `Cannot make the medley: ${cause}`));
  const stop = (): void => fail("Descant is stopping");
  const timeout = setTimeout(() => fail("it takes too long"), TIMEOUT_MS);
  const worker = new Worker(new URL("../../workers/medley.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<MedleyAnswer>) =>
    "song" in data ? resolve(data) : reject(new DescantError(data.code, data.message));
  worker.onerror = (event) => {
    event.preventDefault();
    fail(event.message);
  };
  signal.addEventListener("abort", stop);
  if (signal.aborted) stop();
  else worker.postMessage(job);
  try {
    return await promise;
  } finally {
    clearTimeout(timeout);
    signal.removeEventListener("abort", stop);
    worker.terminate();
  }
}
