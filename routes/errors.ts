import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { DescantError, type ErrorCode } from "../engine/errors.ts";

const STATUS: Record<ErrorCode, ContentfulStatusCode> = {
  usage: 400,
  invalid: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  unreadable: 422,
  too_many: 429,
  unavailable: 503,
};

/** The one place where an error becomes a response. */
export function errorResponse(error: Error, c: Context): Response {
  if (error instanceof DescantError) {
    return c.json({ error: { code: error.code, message: error.message } }, STATUS[error.code]);
  }
  console.error(`${c.req.method} ${c.req.path} failed: ${error.message}`);
  return c.json(
    { error: { code: "internal", message: "Something went wrong in Descant. Its terminal says more." } },
    500,
  );
}
