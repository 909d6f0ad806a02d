/** What went wrong, in a word that programs can test. The CLI and the HTTP API each turn it into their own status. */
export type ErrorCode =
  | "usage"
  | "invalid"
  | "unreadable"
  | "unauthorized"
  | "forbidden"
  | "not_found"
  | "conflict"
  | "too_large"
  | "too_many"
  | "unavailable";

/** A failure whose message is one line, written for the user. Any other error is a bug. */
export class DescantError extends Error {
  override name = "DescantError";

  constructor(readonly code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
  }
}

/** The message of anything thrown, on one line. */
export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\s*\n\s*/g, " ");
}
