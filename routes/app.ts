import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { secureHeaders } from "hono/secure-headers";
import { DescantError } from "../engine/errors.ts";
import type { Host } from "../engine/host.ts";
import { guestRoutes } from "./api/guests.ts";
import { partyRoutes } from "./api/party.ts";
import { performanceRoutes } from "./api/performances.ts";
import { queueRoutes } from "./api/queue.ts";
import { songRoutes } from "./api/songs.ts";
import { assetRoutes } from "./assets.ts";
import { errorResponse } from "./errors.ts";
import { pageRoutes } from "./pages.tsx";
import { type AppEnv, identify } from "./rights.ts";

const MAX_BODY_BYTES = 64 * 1024;

const protectPages = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'self'"],
    baseUri: ["'none'"],
    objectSrc: ["'none'"],
    formAction: ["'self'"],
    frameAncestors: ["'self'"],
  },
  // The host serves plain HTTP too, where browsers would only complain of these.
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
});

/** The pages and the API, as served over both HTTP and HTTPS. */
export function hostApp(host: Host, scripts: Map<string, string>): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  app.onError(errorResponse);
  app.notFound((c) =>
    errorResponse(new DescantError("not_found", `There is no route ${c.req.method} ${c.req.path}`), c)
  );
  // A WebSocket's response must go out untouched.
  app.use((c, next) => c.req.header("upgrade") && c.req.path.startsWith("/api/") ? next() : protectPages(c, next));
  app.use(bodyLimit({
    maxSize: MAX_BODY_BYTES,
    onError: () => {
      throw new DescantError("too_large", `A body may hold at most ${MAX_BODY_BYTES} bytes`);
    },
  }));
  app.route("/", assetRoutes(scripts));
  app.use(identify(host));
  app.route("/", pageRoutes(host));
  app.route("/api/guests", guestRoutes(host));
  app.route("/api/songs", songRoutes(host.library, host.library));
  app.route("/api/queue", queueRoutes(host));
  app.route("/api/performances", performanceRoutes(host));
  app.route("/api", partyRoutes(host));
  return app;
}
