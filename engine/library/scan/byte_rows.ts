const [LF, CR, ZERO] = new TextEncoder().encode("\n\r0");
const MOST_DIGITS = 6;

/** A place in a text that has not been decoded. */
export class ByteRows {
  at: number;

  constructor(readonly bytes: Uint8Array) {
    this.at = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  }

  /** -1 at the end. */
  next(): number {
    return this.at < this.bytes.length ? this.bytes[this.at] : -1;
  }

  /** Steps over the next byte if it is this one. */
  take(byte: number): boolean {
    if (this.next() !== byte) return false;
    this.at++;
    return true;
  }

  /** Steps over digits. -1 where there are none. */
  number(): number {
    const start = this.at;
    let value = 0;
    for (let digit = this.next() - ZERO; digit >= 0 && digit <= 9 && this.at - start < MOST_DIGITS;) {
      value = value * 10 + digit;
      this.at++;
      digit = this.next() - ZERO;
    }
    return this.at > start ? value : -1;
  }

  /** Steps over a line end. False where neither that nor the end of the text is next. */
  endRow(): boolean {
    this.take(CR);
    return this.take(LF) || this.next() < 0;
  }

  skipRow(): void {
    this.at += this.rowAt(this.at).length + 1;
  }

  rowAt(start: number): Uint8Array {
    const end = this.bytes.indexOf(LF, start);
    return this.bytes.subarray(start, end < 0 ? undefined : end);
  }
}
