import { renderSong } from "../engine/demo/render.ts";
import { DEMO_SONGS } from "../engine/demo/songs.ts";
import { serveJob } from "../engine/worker_job.ts";

serveJob((title: string) => renderSong(DEMO_SONGS.find((song) => song.title === title)!));
