import { type CommandName, type Packet, stepsAfter } from "./packets.ts";

/** The receiving half of reliable delivery. */
export class Inbox {
  readonly #newest = new Map<CommandName, number>();

  /** Whether to act on a packet: not if it is a repeat, or a newer one of its command has overtaken it. */
  accept({ sequence, message }: Packet): boolean {
    const newest = this.#newest.get(message.command);
    if (newest !== undefined && stepsAfter(sequence, newest) <= 0) return false;
    this.#newest.set(message.command, sequence);
    return true;
  }

  /** For a peer whose numbers may have started over. */
  forget(): void {
    this.#newest.clear();
  }
}
