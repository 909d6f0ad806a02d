import assert from "node:assert/strict";
import { join } from "node:path";
import { Database } from "../../../engine/store/database.ts";
import { tempFolder } from "../../support/host.ts";

const FIRST = "CREATE TABLE t (a); INSERT INTO t VALUES (1)";
const SECOND = "ALTER TABLE t ADD COLUMN b DEFAULT 2";

Deno.test("migrations run once each, in order, and one that fails changes nothing", () => {
  using folder = tempFolder();
  const path = join(folder.path, "test.db");
  new Database(path, [FIRST])[Symbol.dispose]();
  assert.throws(() => new Database(path, [FIRST, "DELETE FROM t; NONSENSE"]), /test\.db/);
  using db = new Database(path, [FIRST, SECOND]);
  assert.deepEqual(db.all("SELECT * FROM t"), [{ a: 1, b: 2 }]);
});

Deno.test("a database from a newer version, or a damaged one, is refused and left as it is", () => {
  using folder = tempFolder();
  const newer = join(folder.path, "newer.db"), damaged = join(folder.path, "damaged.db");
  new Database(newer, [FIRST, SECOND])[Symbol.dispose]();
  Deno.writeTextFileSync(damaged, "not a database ".repeat(100));
  for (const [path, cause] of [[newer, /newer version/], [damaged, /damaged\.db.*not a database/]] as const) {
    const before = Deno.readFileSync(path);
    assert.throws(() => new Database(path, [FIRST]), cause);
    assert.deepEqual(Deno.readFileSync(path), before);
  }
});
