import { pcmBytes, WAV_HEADER_BYTES, wavHeader } from "../audio/wav_writer.ts";
import { RATE } from "../demo/sound/signal.ts";
import { fileError, readBytes } from "../files.ts";
import { Report } from "../song/report.ts";

/** What the worker is asked. All but `bytes` and `volume` are paths. */
export interface RenderJob {
  bytes: Uint8Array;
  source: string;
  soundfont: string | null;
  volume: number;
  /** The song without its melody, with it in full, and with it at the volume. Some may be one file. */
  backing: string;
  full: string;
  wanted: string;
  /** Where each is written until it is whole. */
  draft: string;
}

async function writeWav(path: string, pieces: Int16Array[], draft: string): Promise<void> {
  const header = wavHeader(pieces.reduce((sum, { length }) => sum + length, 0), { sampleRate: RATE, channels: 2 });
  try {
    await Deno.writeFile(draft, ReadableStream.from([header, ...pieces.map(pcmBytes)]));
    await Deno.rename(draft, path);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

async function readWav(path: string): Promise<Int16Array[]> {
  const { buffer, length } = await readBytes(path);
  return [new Int16Array(buffer, WAV_HEADER_BYTES, length - WAV_HEADER_BYTES >> 1)];
}

async function cachedVersions(job: RenderJob): Promise<Int16Array[][] | null> {
  const versions = await Promise.all([readWav(job.backing), readWav(job.full)]).catch(() => null);
  return versions && versions[0][0].length === versions[1][0].length ? versions : null;
}

async function makeVersions(job: RenderJob): Promise<Int16Array[][]> {
  // A change of volume needs none of these, and they are slow to load.
  const [{ readScore }, { loadBank }, { synthesise }] = await Promise.all([
    import("../song/formats/midi/score.ts"),
    import("./load_bank.ts"),
    import("./synthesise.ts"),
  ]);
  const score = await readScore(job.bytes, new Report(job.source));
  const { backing, full } = synthesise(score, await loadBank(job.soundfont)).finish();
  if (job.backing !== job.full) await writeWav(job.backing, backing, job.draft);
  await writeWav(job.full, full, job.draft);
  return [backing, full];
}

function blendInto(backing: Int16Array, full: Int16Array, volume: number): void {
  for (let i = 0; i < backing.length; i++) backing[i] += Math.floor((full[i] - backing[i]) * volume + 0.5);
}

/** A song is synthesised once. Every volume of its melody is a blend of the two versions that this makes. */
export async function runRenderJob(job: RenderJob): Promise<void> {
  const [backing, full] = await cachedVersions(job) ?? await makeVersions(job);
  if (job.wanted === job.backing || job.wanted === job.full) return;
  for (const [index, piece] of backing.entries()) blendInto(piece, full[index], job.volume);
  await writeWav(job.wanted, backing, job.draft);
}
