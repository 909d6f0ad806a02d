import type { Database } from "./database.ts";
import { hashToken, newToken } from "./tokens.ts";

/** The screens that the host has paired as stages. */
export class Stages {
  constructor(private readonly db: Database) {}

  get count(): number {
    return this.db.get<{ count: number }>("SELECT COUNT(*) AS count FROM stages")!.count;
  }

  /** Gives the new stage's token. */
  add(): string {
    const token = newToken();
    this.db.run("INSERT INTO stages VALUES (?)", hashToken(token));
    return token;
  }

  knows(token: string): boolean {
    return this.db.get("SELECT 1 FROM stages WHERE token_hash = ?", hashToken(token)) !== undefined;
  }

  clear(): void {
    this.db.run("DELETE FROM stages");
  }
}
