import type { Context, MiddlewareHandler } from "hono";
import { getCookie, setCookie } from "hono/cookie";
import { DescantError } from "../engine/errors.ts";
import type { Host } from "../engine/host.ts";
import type { Guest } from "../engine/store/guests.ts";
import { sameSecret } from "../engine/store/tokens.ts";

const COOKIE_SECONDS = 365 * 86_400;

export interface AppEnv {
  Bindings: { address: string };
  Variables: { isHost: boolean; guest: Guest | null };
}

/** Browsers share cookies between ports, so two hosts on one computer need two names. */
function cookieName(host: Host): string {
  return `descant-${host.id.slice(0, 8)}`;
}

export function setHostCookie(c: Context, host: Host): void {
  setCookie(c, cookieName(host), host.token, { httpOnly: true, sameSite: "Lax", maxAge: COOKIE_SECONDS });
}

/** Finds out who is calling. Only a token gives rights, never the caller's address. */
export function identify(host: Host): MiddlewareHandler<AppEnv> {
  return async (c, next) => {
    const bearer = c.req.header("authorization")?.match(/^Bearer +(\S+)$/i)?.[1];
    const origin = c.req.header("origin");
    if (!bearer && origin !== undefined && URL.parse(origin)?.host !== new URL(c.req.url).host) {
      throw new DescantError("forbidden", "Another site's page may not call Descant");
    }
    const isHost = sameSecret(bearer ?? getCookie(c, cookieName(host)) ?? "", host.token);
    c.set("isHost", isHost);
    c.set("guest", (!isHost && bearer && host.guests.withToken(bearer)) || null);
    await next();
  };
}

/** The host may do all that a guest may. */
export const guestsOnly: MiddlewareHandler<AppEnv> = async (c, next) => {
  if (!c.var.isHost && !c.var.guest) throw new DescantError("unauthorized", "Join the party first");
  await next();
};

export const hostOnly: MiddlewareHandler<AppEnv> = async (c, next) => {
  if (c.var.isHost) return await next();
  if (c.var.guest) throw new DescantError("forbidden", "Only the host may do that");
  throw new DescantError(
    "unauthorized",
    "That needs the host token: open the link that Descant printed in its terminal",
  );
};
