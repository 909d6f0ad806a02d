import { ascii, type PcmBlock, slice, type Source, viewOf } from "./source.ts";

const PCM = 1;
const FLOAT = 3;
const MP3 = 0x55;
const EXTENSIBLE = 0xfffe;
const BLOCK_BYTES = 1 << 18;

type SampleReader = (view: DataView, at: number) => number;

/** By format tag, then by bytes a sample. Samples narrower than their bytes fill the high bits, so they read alike. */
const SAMPLE_READERS: Record<number, Record<number, SampleReader>> = {
  [PCM]: {
    1: (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
    2: (view, at) => view.getInt16(at, true) / 2 ** 15,
    3: (view, at) => (view.getInt8(at + 2) << 16 | view.getUint16(at, true)) / 2 ** 23,
    4: (view, at) => view.getInt32(at, true) / 2 ** 31,
  },
  [FLOAT]: {
    4: (view, at) => view.getFloat32(at, true),
    8: (view, at) => view.getFloat64(at, true),
  },
};

interface Chunk {
  id: string;
  start: number;
  size: number;
}

function chunkAt(source: Source, offset: number): Chunk | null {
  const header = source.read(offset, 8);
  const id = ascii(header, 0, 4);
  if (header.length < 8 || !/^\w[\w ]{3}$/.test(id)) return null;
  return { id, start: offset + 8, size: viewOf(header).getUint32(4, true) };
}

/** A chunk of odd size is followed by a byte of padding, which some writers leave out. */
function chunkAfter(source: Source, { start, size }: Chunk): Chunk | null {
  return (size % 2 === 1 && source.read(start + size, 1)[0] > 0 ? chunkAt(source, start + size) : null) ??
    chunkAt(source, start + size + size % 2);
}

/** A writer that streams, or that was killed, leaves a size of 0, of 4 GB, or of what it had written some time before. */
function endOfSamples(source: Source, data: Chunk): number {
  const end = data.start + data.size;
  if (end + 1 >= source.size) return Math.min(end, source.size);
  const next = chunkAfter(source, data);
  const chunkFollows = next !== null && next.start + next.size <= source.size;
  const tagFollows = /^(ID3|TAG|APE)/.test(ascii(source.read(end + data.size % 2, 3), 0, 3));
  return chunkFollows || tagFollows ? end : source.size;
}

function findChunks(source: Source): { format: DataView; data: Chunk } {
  let format: Chunk | undefined, data: Chunk | undefined;
  for (let chunk = chunkAt(source, 12); chunk && !(format && data); chunk = chunkAfter(source, chunk)) {
    if (chunk.id === "fmt ") format = chunk;
    if (chunk.id === "data") data = chunk;
  }
  const fields = format && source.read(format.start, Math.min(format.size, 40));
  if (!fields || fields.length < 16) throw new Error("its WAV header is damaged or cut short");
  if (!data) throw new Error("it has a WAV header and no samples");
  return { format: viewOf(fields), data };
}

export async function* decodeWav(source: Source, id3Tags: Source): AsyncIterable<PcmBlock> {
  const { format, data } = findChunks(source);
  const tag = format.getUint16(format.getUint16(0, true) === EXTENSIBLE && format.byteLength >= 26 ? 24 : 0, true);
  // Old Windows rippers wrapped their MP3s so.
  if (tag === MP3) return yield* (await import("./mp3.ts")).decodeMp3(slice(source, data.start), id3Tags);

  const channelCount = format.getUint16(2, true);
  const sampleRate = format.getUint32(4, true);
  const bits = format.getUint16(14, true);
  const sampleBytes = Math.ceil(bits / 8);
  const readSample = SAMPLE_READERS[tag]?.[sampleBytes];
  if (!readSample) throw new Error(`its WAV encoding (format ${tag}, ${bits} bits) is not plain PCM or floating point`);
  if (channelCount === 0) throw new Error("its WAV header says that it has no channels");

  const frameBytes = sampleBytes * channelCount;
  const step = Math.ceil(BLOCK_BYTES / frameBytes) * frameBytes;
  const end = endOfSamples(source, data);
  for (let offset = data.start; offset < end; offset += step) {
    const view = viewOf(source.read(offset, Math.min(step, end - offset)));
    const channelData = Array.from({ length: channelCount }, (_, channel) => {
      const samples = new Float32Array(Math.floor(view.byteLength / frameBytes));
      for (let i = 0; i < samples.length; i++) samples[i] = readSample(view, i * frameBytes + channel * sampleBytes);
      return samples;
    });
    yield { channelData, sampleRate };
  }
}
