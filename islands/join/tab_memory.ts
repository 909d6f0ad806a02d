/** What a tab keeps over a reload. Storage may be blocked or full, and the page then does without. */

type Key = "mic" | "backlog";

export function recall(key: Key): string {
  try {
    return sessionStorage.getItem(`descant-${key}`) ?? "";
  } catch {
    return "";
  }
}

export function remember(key: Key, text: string): void {
  try {
    sessionStorage.setItem(`descant-${key}`, text);
  } catch {
    // A reload then starts afresh.
  }
}
