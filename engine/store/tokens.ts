import { createHash, randomBytes, timingSafeEqual } from "node:crypto";

export function newToken(): string {
  return randomBytes(24).toString("base64url");
}

export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** Compares in a time that tells nothing of how near a guess was. */
export function sameSecret(given: string, secret: string): boolean {
  const bytes = (text: string): Uint8Array => createHash("sha256").update(text).digest();
  return timingSafeEqual(bytes(given), bytes(secret));
}
