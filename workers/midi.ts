import { runRenderJob } from "../engine/midi/render_job.ts";
import { serveJob } from "../engine/worker_job.ts";

serveJob(runRenderJob);
