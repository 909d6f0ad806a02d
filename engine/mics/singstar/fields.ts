/** The fields that packets are made of: signed big-endian integers, counted text and little-endian samples. */

/** Reads fields in turn. One that runs past the end reads as zero or empty, and sets `overran`. */
export class FieldReader {
  overran = false;
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  byte(): number {
    if (this.#offset < this.#bytes.length) return this.#bytes[this.#offset++];
    this.overran = true;
    return 0;
  }

  int32(): number {
    return this.byte() << 24 | this.byte() << 16 | this.byte() << 8 | this.byte();
  }

  /** Exact up to 2^53, which in microseconds is 285 years. */
  int64(): number {
    return this.int32() * 2 ** 32 + (this.int32() >>> 0);
  }

  text(): string {
    const length = this.int32();
    if (length < 0 || this.#offset + length > this.#bytes.length) {
      this.overran = true;
      return "";
    }
    return new TextDecoder().decode(this.#bytes.subarray(this.#offset, this.#offset += length));
  }

  /** A copy of all that is left, less any odd byte. */
  samples(): Int16Array {
    const samples = new Int16Array((this.#bytes.length - this.#offset) >> 1);
    new Uint8Array(samples.buffer).set(this.#bytes.subarray(this.#offset, this.#offset += samples.byteLength));
    return samples;
  }
}

export function int32(value: number): number[] {
  return [value >>> 24, value >>> 16 & 255, value >>> 8 & 255, value & 255];
}

export function int64(value: number): number[] {
  return [...int32(Math.floor(value / 2 ** 32)), ...int32(value)];
}

export function text(value: string): number[] {
  const bytes = new TextEncoder().encode(value);
  return [...int32(bytes.length), ...bytes];
}

export function joinFields(fields: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(fields.reduce((sum, field) => sum + field.length, 0));
  let offset = 0;
  for (const field of fields) {
    bytes.set(field, offset);
    offset += field.length;
  }
  return bytes;
}
