import type { Difficulty } from "../scoring/difficulty.ts";
import type { Database } from "./database.ts";

/** What is remembered of a microphone between songs and nights. */
export interface Device {
  /** Set by the host, in place of the one that the microphone gives. */
  name: string | null;
  measuredDelayMs: number | null;
  /** Set by the host, in place of measuring. */
  givenDelayMs: number | null;
  /** Set by the host, in place of its singer's. */
  difficulty: Difficulty | null;
}

export class Devices {
  constructor(private readonly db: Database) {}

  get(key: string): Device {
    return this.db.get<Device>(
      `SELECT name, measured_delay_ms AS measuredDelayMs, given_delay_ms AS givenDelayMs, difficulty
       FROM devices WHERE key = ?`,
      key,
    ) ?? { name: null, measuredDelayMs: null, givenDelayMs: null, difficulty: null };
  }

  update(key: string, change: Partial<Device>): void {
    const { name, measuredDelayMs, givenDelayMs, difficulty } = { ...this.get(key), ...change };
    this.db.run(
      "INSERT OR REPLACE INTO devices VALUES (?, ?, ?, ?, ?)",
      key,
      name,
      measuredDelayMs,
      givenDelayMs,
      difficulty,
    );
  }
}
