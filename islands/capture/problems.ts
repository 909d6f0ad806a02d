/** Why a microphone is not being heard. */
export type CaptureProblem = "insecure" | "refused" | "missing" | "unplugged" | "busy" | "replaced" | "failed";

export const ADVICE: Record<CaptureProblem, string> = {
  insecure: "Browsers give no microphone to a page at this address. On the computer that runs Descant, open the " +
    "link that it printed, which begins with http://127.0.0.1.",
  refused: "The microphone is blocked. Allow it with the icon beside the browser’s address, and in the system’s " +
    "privacy settings, then try again.",
  missing: "No microphone was found. Plug one in, then try again.",
  unplugged: "It is not plugged in. It comes back by itself when it is.",
  busy: "The microphone would not start. Close any other program that is using it, such as a call, then try again.",
  replaced: "Another page has taken over this microphone.",
  failed: "The browser could not capture sound. Check that Descant is still running, then try again.",
};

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
