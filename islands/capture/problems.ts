/** Why a microphone is not being heard. */
export type CaptureProblem = "insecure" | "refused" | "missing" | "unplugged" | "busy" | "replaced" | "failed";

/** The names are those of the Media Capture specification's errors. */
export function problemOf(error: unknown): CaptureProblem {
  if (!isSecureContext) return "insecure";
  switch ((error as Error).name) {
    case "NotAllowedError":
    case "SecurityError":
      return "refused";
    case "NotFoundError":
      return "missing";
    case "OverconstrainedError":
      return "unplugged";
    case "NotReadableError":
    case "AbortError":
      return "busy";
    default:
      return "failed";
  }
}
