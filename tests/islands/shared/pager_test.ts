import assert from "node:assert/strict";
import { Pager } from "../../../islands/shared/pager.ts";

const range = (from: number, count: number) => Array.from({ length: count }, (_, i) => from + i);

/** A pager over rows that the test can change, which has been scrolled through two pages. */
async function reading(rows: number[]) {
  const host = { rows, down: false, requests: 0 };
  const pager = new Pager<number>({
    pageSize: 10,
    keyOf: String,
    ask({ offset, limit }) {
      host.requests++;
      const page = { total: host.rows.length, items: host.rows.slice(offset, offset + Math.min(limit, 500)) };
      return host.down ? Promise.reject(new Error("Down")) : Promise.resolve(page);
    },
  });
  await pager.refresh();
  pager.setAtTop(false);
  await pager.more();
  return { host, pager, items: () => pager.held.value.items };
}

Deno.test("a refresh keeps every row that was being read, though new ones came before them", async () => {
  const { host, pager, items } = await reading(range(100, 50));
  host.rows = [...range(0, 15), ...host.rows];
  await pager.refresh();
  assert.deepEqual(items(), [...range(0, 15), ...range(100, 20)]);
  assert.equal(pager.held.value.remaining, 30);
});

Deno.test("under a flood of new rows the reader goes on from where they are, and gets them at the top", async () => {
  const { host, pager, items } = await reading(range(50_000, 50));
  host.rows = [...range(0, 30_000), ...host.rows];
  await pager.refresh();
  await pager.more();
  assert.deepEqual(items(), range(50_000, 30));
  pager.setAtTop(true);
  await pager.refresh();
  assert.deepEqual(items(), range(0, 10));
});

Deno.test("a row that moves between two pages is listed once, and the list still ends", async () => {
  const { host, pager, items } = await reading(range(1, 25));
  host.rows = [0, ...host.rows];
  await pager.more();
  assert.deepEqual(items(), range(1, 25));
  assert.equal(pager.held.value.remaining, 0);
});

Deno.test("a failure keeps the rows, and the next try mends it", async () => {
  const { host, pager, items } = await reading(range(0, 50));
  host.down = true;
  await pager.more();
  assert.deepEqual([items(), pager.held.value.error], [range(0, 20), "Down"]);
  host.down = false;
  await pager.more();
  assert.deepEqual([items(), pager.held.value.error], [range(0, 30), null]);
});

Deno.test("refreshes that pile up become one", async () => {
  const { host, pager } = await reading(range(0, 10));
  host.requests = 0;
  await Promise.all(range(0, 20).map(() => pager.refresh()));
  assert.equal(host.requests, 2);
});
