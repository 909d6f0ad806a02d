import { dirname } from "node:path";
import { SAMPLE_RATE } from "../audio/units.ts";
import { pcmBytes, WAV_HEADER_BYTES, wavHeader } from "../audio/wav_writer.ts";
import { fileError } from "../files.ts";

/** The most that a crash can lose. */
const BUFFER_SAMPLES = SAMPLE_RATE / 2;

/**
 * Writes a microphone's audio as it arrives, into a file that is a whole WAV after every write. It never throws: when
 * the disk fails, the song goes on unrecorded.
 */
export class RecordingWriter {
  readonly #buffer = new Int16Array(BUFFER_SAMPLES);
  #buffered = 0;
  #written = 0;
  #file: Deno.FsFile | null = null;

  constructor(private readonly path: string, private readonly onFailure: (message: string) => void) {
    try {
      Deno.mkdirSync(dirname(path), { recursive: true });
      this.#file = Deno.openSync(path, { createNew: true, write: true });
    } catch (error) {
      this.#fail(error);
    }
    this.#flush();
  }

  append(samples: Int16Array): void {
    for (let taken = 0; taken < samples.length;) {
      const piece = samples.subarray(taken, taken + BUFFER_SAMPLES - this.#buffered);
      this.#buffer.set(piece, this.#buffered);
      this.#buffered += piece.length;
      taken += piece.length;
      if (this.#buffered === BUFFER_SAMPLES) this.#flush();
    }
  }

  /** Puts late audio in the place of silence that was appended for it. */
  patch(position: number, samples: Int16Array): void {
    this.#flush();
    this.#write(WAV_HEADER_BYTES + position * 2, pcmBytes(samples));
  }

  close(): void {
    this.#flush();
    this.#file?.close();
    this.#file = null;
  }

  #flush(): void {
    this.#write(WAV_HEADER_BYTES + this.#written * 2, pcmBytes(this.#buffer.subarray(0, this.#buffered)));
    this.#written += this.#buffered;
    this.#buffered = 0;
    this.#write(0, wavHeader(this.#written, { sampleRate: SAMPLE_RATE, channels: 1 }));
  }

  #write(offset: number, bytes: Uint8Array): void {
    if (!this.#file) return;
    try {
      this.#file.seekSync(offset, Deno.SeekMode.Start);
      for (let done = 0; done < bytes.length;) done += this.#file.writeSync(bytes.subarray(done));
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#file?.close();
    this.#file = null;
    this.onFailure(fileError("write the recording", this.path, error).message);
  }
}
