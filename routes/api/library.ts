import { isAbsolute, resolve } from "node:path";
import { Hono } from "hono";
import { z } from "zod";
import type { ProblemPage } from "../../engine/library/library.ts";
import { listSubfolders } from "../../engine/library/list_subfolders.ts";
import type { StoredLibrary } from "../../engine/library/stored_library.ts";
import { pageSchema, readBody, readQuery } from "../input.ts";
import { type AppEnv, hostOnly } from "../rights.ts";

/** Windows puts quotes round a path that is copied. */
const pathSchema = z.string().max(4096).transform((path) => path.replace(/^\s*"(.*)"\s*$/, "$1"))
  .refine((path) => isAbsolute(path) && !path.includes("\0"), "must be a whole path, from the top of a disk")
  .transform((path) => resolve(path));
const folderSchema = z.object({ path: pathSchema });

/** Belongs at `/api/library`. */
export function libraryRoutes(library: StoredLibrary): Hono<AppEnv> {
  const app = new Hono<AppEnv>().use(hostOnly);

  app.get("/", (c) => c.json(library.status()));

  app.get("/folders", (c) => c.json({ folders: library.status().folders }));

  app.post("/folders", async (c) => {
    await library.addFolder((await readBody(c, folderSchema)).path);
    return c.json(library.status(), 201);
  });

  app.delete("/folders", async (c) => {
    await library.removeFolder(readQuery(c, folderSchema).path);
    return c.json(library.status());
  });

  app.get("/subfolders", async (c) => c.json(await listSubfolders(readQuery(c, folderSchema.partial()).path)));

  app.post("/rescan", (c) => {
    // The status tells how it goes.
    library.rescan().catch(() => {});
    return c.json(library.status(), 202);
  });

  app.get("/problems", (c) => {
    const problems = library.problems(readQuery(c, pageSchema));
    return c.json({ total: library.problemCount(), problems } satisfies ProblemPage);
  });

  return app;
}
