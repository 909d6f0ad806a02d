import assert from "node:assert/strict";
import { readIdentity } from "../../../../engine/mics/browser/identity.ts";

const nameFrom = (name: string) => readIdentity(new URLSearchParams({ key: "k", name })).name;

Deno.test("a name is kept as typed, on one line, and never empty", () => {
  assert.equal(nameFrom("<b>=1+1 & Zoë"), "<b>=1+1 & Zoë");
  assert.equal(nameFrom("  Ada\r\n\0Lovelace "), "Ada Lovelace");
  assert.equal(nameFrom(" \t"), "Singer");
});

Deno.test("a long name is cut between characters", () => {
  assert.equal(nameFrom("a" + "🎤".repeat(500)), "a" + "🎤".repeat(39));
});

Deno.test("a key that would not be safe in an address is refused", () => {
  for (const key of ["", "a/b", "a b", "é", "a\n", "k".repeat(65)]) {
    assert.throws(() => readIdentity(new URLSearchParams({ key })), { code: "invalid" });
  }
});
