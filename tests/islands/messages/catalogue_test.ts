import assert from "node:assert/strict";
import { CATALOGUE } from "../../../islands/messages/catalogue.ts";
import { LANGUAGES, type Messages } from "../../../islands/messages/message.ts";
import { setLanguage, t } from "../../../islands/messages/translate.ts";

Deno.test("every message stands in every language, and asks only for values that the English has", () => {
  const values = (text: unknown) => JSON.stringify(text).match(/\{\w+\}/g) ?? [];
  for (const [key, message] of Object.entries(CATALOGUE as Messages)) {
    for (const language of LANGUAGES) {
      assert.ok(message[language], `${key} in ${language}`);
      const unknown = values(message[language]).filter((name) =>
        name !== "{count}" && !values(message.en).includes(name as never)
      );
      assert.deepEqual(unknown, [], `${key} in ${language}`);
    }
  }
});

Deno.test("values are written the language's way, and stay as they are", () => {
  setLanguage("de");
  assert.equal(t("team.name", { number: 1234 }), "Team 1.234");
  setLanguage("tlh");
  assert.equal(t("feedback.range", { range: "$& {range}" }), "Range $& {range}");
});
