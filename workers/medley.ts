import { renderMedley } from "../engine/medley/render.ts";
import { serveJob } from "../engine/worker_job.ts";

serveJob(renderMedley);
