import { join } from "node:path";
import { Random } from "../engine/art/random.ts";
import { runCli, startHost, tempFolder, type TestHost, until } from "../tests/support/host.ts";
import { processUse } from "./process_use.ts";
import { report } from "./report.ts";
import { type MadeSong, SongTree } from "./song_tree.ts";

const SIZES = [3000, 30_000, 100_000];
const SONGS_LOOKED_FOR = 60;
const LONGEST_WAIT_MS = 30 * 60_000;

async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
}

/** The least of three runs of `find`. Null on a system without it. */
async function timeFind(folder: string, ...args: string[]): Promise<number | null> {
  if (Deno.build.os !== "linux") return null;
  const find = new Deno.Command("find", { args: [folder, "-type", "f", ...args], stdout: "null" });
  return Math.min(await timed(() => find.output()), await timed(() => find.output()), await timed(() => find.output()));
}

/** Every keystroke of titles, and artists, lines of lyrics and titles with a typo. */
function queriesFor(songs: MadeSong[]): string[] {
  const random = new Random("queries");
  return Array.from({ length: SONGS_LOOKED_FOR }, () => random.pick(songs)).flatMap(({ title, artist, line }) => [
    ...[...title].map((_, at) => title.slice(0, at + 1)),
    ...[2, 4, 6].map((words) => line.split(" ").slice(0, words).join(" ")),
    artist,
    `${artist} ${title}`,
    `${title.slice(0, 2)}x${title.slice(3)}`,
  ]);
}

async function benchScans(songs: string, size: number): Promise<number> {
  using data = tempFolder();
  const scan = async (wanted: string): Promise<void> => {
    const { stdout, stderr } = await runCli(["scan", songs, "--data", data.path, "--json"]);
    if (!stdout || JSON.parse(stdout)[wanted] !== size) throw new Error(`The scan went wrong: ${stdout || stderr}`);
  };
  const [catMs, findMs] = [
    await timeFind(songs, "-exec", "cat", "{}", "+"),
    await timeFind(songs, "-printf", "%s %T@\n"),
  ];
  const [firstMs, againMs] = [await timed(() => scan("added")), await timed(() => scan("unchanged"))];
  const beside = (name: string, ms: number, peer: string, peerMs: number | null, most: number): void => {
    const target = peerMs && size >= 30_000 ? { met: ms <= most * peerMs, text: `${most} times` } : undefined;
    report(name, seconds(ms) + (peerMs ? `, ${(ms / peerMs).toFixed(1)} times ${peer}` : ""), target);
  };
  beside("first scan", firstMs, "cat", catMs, 6);
  beside("rescan", againMs, "find", findMs, 3);
  return firstMs / size;
}

async function benchSearches(host: TestHost, songs: MadeSong[]): Promise<void> {
  const percentiles = async (paths: string[]): Promise<number[]> => {
    const times: number[] = [];
    for (const path of paths) times.push(await timed(() => host.api("GET", path)));
    times.sort((a, b) => a - b);
    return [0.5, 0.99].map((share) => times[Math.floor(times.length * share)]);
  };
  const queries = queriesFor(songs);
  const [median, slow] = await percentiles(queries.map((query) => `/songs?q=${encodeURIComponent(query)}`));
  const [, slowEmpty] = await percentiles(queries.map(() => "/time"));
  const figure = `${slow.toFixed(1)} ms (median ${median.toFixed(1)}), ${
    (slow / slowEmpty).toFixed(1)
  } times an empty call`;
  report(`99% of ${queries.length} searches within`, figure, { met: slow <= 30, text: "30 ms" });
}

/** Starts a host, and gives the time until it has answered with songs. */
async function launch(songs: string, data: string): Promise<[TestHost, number]> {
  const started = performance.now();
  const host = await startHost({ songs: [songs], data });
  await host.api("GET", "/songs");
  return [host, performance.now() - started];
}

function settled(host: TestHost): Promise<unknown> {
  return until("the library to be whole", async () => {
    const { lastScan, lyricsPending } = await host.api("GET", "/library");
    return lastScan && lyricsPending === 0;
  }, LONGEST_WAIT_MS);
}

async function benchHost({ path, songs }: SongTree, nothing: string): Promise<void> {
  using data = tempFolder();
  const peaks: number[] = [];
  {
    const [first, readyMs] = await launch(path, data.path);
    await using host = first;
    report("a new host has every song and its lyrics in", seconds(readyMs + await timed(() => settled(host))));
    peaks.push(processUse(host.pid)?.peakMb ?? NaN);
  }
  // Only the second time is its folder known, as the other is.
  await (await launch(nothing, data.path))[0].stop();
  const [empty, emptyMs] = await launch(nothing, data.path);
  await empty.stop();
  const [again, readyMs] = await launch(path, data.path);
  await using host = again;
  const figure = `${seconds(readyMs)}, ${(readyMs / emptyMs).toFixed(1)} times a host without songs`;
  report("serving after launch", figure, { met: readyMs <= 1000, text: "1 s" });
  await settled(host);
  await benchSearches(host, songs);
  peaks.push(processUse(host.pid)?.peakMb ?? NaN);
  if (peaks.some(Number.isNaN)) return;
  const text = `${peaks[0].toFixed(0)} MB in the first scan, ${peaks[1].toFixed(0)} MB after a restart`;
  report("peak memory", text, { met: Math.max(...peaks) < 400, text: "under 400 MB" });
}

/** Scans, launches and searches at each size, in one library that grows. */
export async function benchLibrary(sizes = SIZES): Promise<void> {
  using folder = tempFolder();
  using nothing = tempFolder();
  const tree = new SongTree(join(folder.path, "songs"));
  let msPerSongBefore: number | undefined;
  for (const size of sizes) {
    console.log(`\nA library of ${size.toLocaleString("en")} songs`);
    tree.growTo(size);
    const msPerSong = await benchScans(tree.path, size);
    const linear = msPerSongBefore
      ? { met: msPerSong <= msPerSongBefore * 1.25, text: "linear: at most 1.25 times the size before" }
      : undefined;
    report("first scan, for each song", `${(msPerSong * 1000).toFixed(0)} µs`, linear);
    msPerSongBefore = msPerSong;
    await benchHost(tree, nothing.path);
  }
}
