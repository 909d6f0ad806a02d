import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Database } from "../../../engine/store/database.ts";
import { Settings } from "../../../engine/store/settings.ts";
import { SqliteQueue } from "../../../engine/store/sqlite_queue.ts";

/** Each letter is a guest, and a song is named for who sings it. */
function party() {
  const db = new Database(":memory:");
  const self = {
    db,
    queue: new SqliteQueue(db),
    add: (songs: string) =>
      songs.split(" ").forEach((who) =>
        self.queue.add([who], { lineup: { seats: [...who].map((guestId) => ({ guestId })) } })
      ),
    waiting: () => self.queue.entries().filter(({ state }) => state === "queued"),
    order: () => self.waiting().map(({ songId }) => songId).join(" "),
    start: () => self.queue.start(self.waiting()[0].id),
    sing(count: number, wasTurn = true) {
      for (let i = 0; i < count; i++) {
        self.start();
        self.queue.finish(self.queue.entries()[0].id, wasTurn);
      }
    },
    [Symbol.dispose]: () => db[Symbol.dispose](),
  };
  return self;
}

Deno.test("Ada queues three and starts, then Ben and Cy add one each: Ben, Cy, Ada, Ada", () => {
  using p = party();
  p.add("A A A");
  p.start();
  p.add("B C");
  assert.equal(p.order(), "B C A A");
});

Deno.test("a skip is not a turn", () => {
  using p = party();
  p.add("A A B B");
  p.sing(1, false);
  assert.equal(p.order(), "A B B");
});

Deno.test("a latecomer catches up one round at most, also after a restart", () => {
  using p = party();
  p.add("A B A B A B A B A B");
  p.sing(6);
  p.queue = new SqliteQueue(p.db);
  p.add("C C C");
  assert.equal(p.order(), "C A B C A B C");
});

Deno.test("a duet is a turn for both, and waits for whoever has sung more", () => {
  using p = party();
  p.add("AB B C C");
  assert.equal(p.order(), "AB C B C");
  p.sing(1);
  p.add("DA D");
  assert.equal(p.order(), "C D B C DA");
});

Deno.test("withdrawing a song moves its owner's next one up", () => {
  using p = party();
  p.add("A B A B C");
  p.queue.remove([p.waiting()[0].id]);
  assert.equal(p.order(), "B A C B");
});

Deno.test("passing lets one other singer go first, and keeps the place after that", () => {
  using p = party();
  p.add("A B C");
  p.queue.pass(p.waiting()[0].id);
  p.add("D");
  assert.equal(p.order(), "B A C D");
  p.sing(1);
  assert.equal(p.order(), "A C D");
  assert.throws(() => p.queue.pass(p.waiting()[2].id), { code: "conflict" });
});

Deno.test("what the host has moved stays put, until they choose the other rule", () => {
  using p = party();
  p.add("A A A B");
  p.queue.move(p.waiting()[3].id, -3);
  p.add("C");
  assert.equal(p.order(), "A B C A A");
  assert.equal(p.waiting()[0].id, 3);
  new Settings(p.db).changeParty({ order: "firstCome" });
  p.queue.rearrange();
  p.add("D");
  assert.equal(p.order(), "A A A B C D");
});

Deno.test("nobody sings three times while another waits, whatever comes when", async () => {
  const property = fc.property(
    fc.array(fc.constantFrom("A", "A", "B", "C", "D", "sing", "sing"), { minLength: 40 }),
    (events) => {
      using p = party();
      const sungSince: Record<string, string[]> = {};
      for (const event of events) {
        if (event !== "sing") p.add(event);
        else if (p.waiting().length) {
          const [singer, ...behind] = p.order().split(" ");
          sungSince[singer] = [];
          for (const waiter of new Set(behind.filter((who) => who !== singer))) {
            assert.ok((sungSince[waiter] ??= []).filter((who) => who === singer).length < 2);
            sungSince[waiter].push(singer);
          }
          p.sing(1);
        }
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
