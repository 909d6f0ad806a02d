import { decodeBacking } from "../engine/audio/decode_backing.ts";
import { serveJob } from "../engine/worker_job.ts";

serveJob(decodeBacking);
