import assert from "node:assert/strict";
import { toCsv } from "../../../engine/export/csv.ts";

Deno.test("text stays text in a spreadsheet", () => {
  assert.equal(toCsv([["=1+1", "@a", " -2", -2, 'a "b", c', "x\ny"]]), `'=1+1,'@a,' -2,-2,"a ""b"", c","x\ny"\r\n`);
});

Deno.test("only text beyond ASCII brings a byte-order mark", () => {
  assert.deepEqual([toCsv([["Zoe"]]), toCsv([["Zoë"]])], ["Zoe\r\n", "\uFEFFZoë\r\n"]);
});
