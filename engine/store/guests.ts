import type { Database } from "./database.ts";
import { hashToken, newToken } from "./tokens.ts";

export interface Guest {
  id: string;
  name: string;
}

export class Guests {
  constructor(private readonly db: Database) {}

  /** The token is given out here and never again: only its hash is kept. */
  add(name: string): Guest & { token: string } {
    const guest = { id: crypto.randomUUID(), name, token: newToken() };
    this.db.run("INSERT INTO guests VALUES (?, ?, ?, ?)", guest.id, name, hashToken(guest.token), Date.now());
    return guest;
  }

  withToken(token: string): Guest | undefined {
    return this.db.get<Guest>("SELECT id, name FROM guests WHERE token_hash = ?", hashToken(token));
  }
}
