import type { Difficulty } from "../scoring/difficulty.ts";
import type { Database } from "./database.ts";

interface Values {
  hostId: string;
  hostToken: string;
  queueVersion: number;
  difficulty: Difficulty;
}

/** Single values that outlive a restart. */
export class Settings {
  constructor(private readonly db: Database) {}

  get<K extends keyof Values>(key: K): Values[K] | undefined {
    const row = this.db.get<{ value: string }>("SELECT value FROM settings WHERE key = ?", key);
    return row && JSON.parse(row.value);
  }

  set<K extends keyof Values>(key: K, value: Values[K]): Values[K] {
    this.db.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", key, JSON.stringify(value));
    return value;
  }
}
