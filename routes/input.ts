import type { Context } from "hono";
import { z } from "zod";
import { DescantError } from "../engine/errors.ts";
import { MAX_NAME_LENGTH } from "../engine/mics/browser/identity.ts";

const MAX_PAGE = 500;

/** A person's or a microphone's name, on one line. */
export const nameSchema = z.string().transform((name) => name.normalize().replace(/[\p{Cc}\s]+/gu, " ").trim())
  .pipe(z.string().min(1, "must not be empty").max(MAX_NAME_LENGTH, `must be at most ${MAX_NAME_LENGTH} characters`));

/** A limit above the largest page gives the largest page. */
export const pageSchema = z.object({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(0).default(50).transform((limit) => Math.min(limit, MAX_PAGE)),
});

function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new DescantError("invalid", path.length ? `"${path.join(".")}": ${message}` : message);
}

export async function readBody<T>(c: Context, schema: z.ZodType<T>): Promise<T> {
  const text = await c.req.text();
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw new DescantError("invalid", "The body must be JSON");
  }
  return checked(schema, body);
}

/** A parameter with no value counts as not given. */
export function readQuery<T>(c: Context, schema: z.ZodType<T>): T {
  return checked(schema, Object.fromEntries(Object.entries(c.req.query()).filter(([, value]) => value !== "")));
}
