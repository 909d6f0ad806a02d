import { ascii, type Source, viewOf } from "./source.ts";

/** How much junk may come before the first frame. */
const SEARCH_BYTES = 1 << 17;
/** So many headers in a row, each where the last said, do not happen by chance. */
const FRAMES_IN_A_ROW = 3;
/** The samples by which every MP3 decoder lags. */
const DECODER_DELAY = 529;
/** The bits of a header that stay the same from frame to frame: version, layer, rate, channel mode and flags. */
const STEADY_BITS = 0xfffe0ccf;
/** Where Fraunhofer's encoder puts its tag. */
const VBRI_AT = 36;

const MPEG1_RATES = [44_100, 48_000, 32_000];
const KILOBITS = {
  mpeg1Layer2: [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  mpeg1Layer3: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  mpeg2: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};

interface Frame {
  bytes: number;
  samples: number;
  /** Where a Xing tag would be, from the frame's start: after the header and the side information. */
  tagAt: number;
}

function frameAt(bytes: Uint8Array, at: number): Frame | null {
  if (at + 4 > bytes.length || bytes[at] !== 0xff || bytes[at + 1] < 0xe0) return null;
  const version = bytes[at + 1] >> 3 & 3, layer = 4 - (bytes[at + 1] >> 1 & 3), mpeg1 = version === 3;
  const table = !mpeg1 ? KILOBITS.mpeg2 : layer === 3 ? KILOBITS.mpeg1Layer3 : KILOBITS.mpeg1Layer2;
  const kilobits = table[bytes[at + 2] >> 4];
  const sampleRate = MPEG1_RATES[bytes[at + 2] >> 2 & 3] / [4, NaN, 2, 1][version];
  if (!kilobits || !sampleRate || (layer !== 2 && layer !== 3)) return null;
  const samples = layer === 3 && !mpeg1 ? 576 : 1152, mono = bytes[at + 3] >> 6 === 3;
  return {
    bytes: Math.floor(samples * kilobits * 125 / sampleRate) + (bytes[at + 2] >> 1 & 1),
    samples,
    tagAt: 4 + (mpeg1 ? (mono ? 17 : 32) : (mono ? 9 : 17)),
  };
}

function framesFollow(bytes: Uint8Array, at: number, count: number): boolean {
  const frame = frameAt(bytes, at);
  return frame !== null && (count === 1 || framesFollow(bytes, at + frame.bytes, count - 1));
}

/** The samples before time 0, by the LAME tag that may follow a Xing tag. */
function lameDelay(xing: Uint8Array): number {
  const lameAt = [4, 4, 100, 4].reduce((at, fieldBytes, flag) => at + (xing[7] >> flag & 1) * fieldBytes, 8);
  if (lameAt + 23 > xing.length || !/^(LAME|Lavf|Lavc)$/.test(ascii(xing, lameAt, 4))) return 0;
  return (viewOf(xing).getUint16(lameAt + 21) >> 4) + DECODER_DELAY;
}

export interface MpegStart {
  /** Of the first frame of sound. */
  offset: number;
  /** Null where the stream does not say. */
  delaySamples: number | null;
}

/**
 * Where the sound of an MPEG stream starts, or null if it is not one. Decoders disagree by up to 50 ms on which tags
 * to believe. This follows Chromium, which plays the song: after junk, an encoder's tag is just a frame of silence.
 */
export function findMpegStart(source: Source): MpegStart | null {
  const bytes = source.read(0, SEARCH_BYTES), view = viewOf(bytes);
  for (let at = 0; at < bytes.length; at++) {
    const frame = frameAt(bytes, at);
    if (!frame || !framesFollow(bytes, at, FRAMES_IN_A_ROW)) continue;
    const isXing = /^(Xing|Info)$/.test(ascii(bytes, at + frame.tagAt, 4));
    if (at === 0 && isXing) {
      return { offset: frame.bytes, delaySamples: lameDelay(bytes.subarray(frame.tagAt, frame.bytes)) };
    }
    if (at === 0 && ascii(bytes, VBRI_AT, 4) === "VBRI") continue;
    const isLikeNext = ((view.getUint32(at) ^ view.getUint32(at + frame.bytes)) & STEADY_BITS) === 0;
    if (!isLikeNext) continue;
    return isXing ? { offset: at + frame.bytes, delaySamples: -frame.samples } : { offset: at, delaySamples: null };
  }
  return null;
}
