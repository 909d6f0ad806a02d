import assert from "node:assert/strict";
import { join } from "node:path";
import { ownCertificate } from "../../../engine/net/certificate.ts";
import { tempFolder } from "../../support/host.ts";

Deno.test("the certificate is kept until an address is new, and then covers the old ones too", async () => {
  using folder = tempFolder();
  const path = join(folder.path, "certificate.json");
  const first = await ownCertificate(path, ["127.0.0.1"]);
  assert.deepEqual(await ownCertificate(path, ["127.0.0.1"]), first);
  const second = await ownCertificate(path, ["127.0.0.2"]);
  assert.notEqual(second.cert, first.cert);
  assert.deepEqual(await ownCertificate(path, ["127.0.0.1"]), second);
});
