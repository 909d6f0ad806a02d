import { createPrivateKey, X509Certificate } from "node:crypto";
import { DescantError } from "../errors.ts";
import { readBytes } from "../files.ts";

async function readPem<T>(path: string, what: string, parse: (pem: string) => T): Promise<{ pem: string; parsed: T }> {
  const pem = new TextDecoder().decode(await readBytes(path));
  try {
    return { pem, parsed: parse(pem) };
  } catch (cause) {
    throw new DescantError("unreadable", `Cannot read "${path}": it is not ${what} in PEM form`, { cause });
  }
}

/** Reads a certificate and its key, and gives them with the DNS names that they are for. */
export async function givenCertificate(
  paths: { cert: string; key: string },
): Promise<{ cert: string; key: string; names: string[] }> {
  const cert = await readPem(paths.cert, "a certificate", (pem) => new X509Certificate(pem));
  const key = await readPem(paths.key, "a private key without a password", (pem) => createPrivateKey(pem));
  if (!cert.parsed.checkPrivateKey(key.parsed)) {
    throw new DescantError("unreadable", `The key in "${paths.key}" is not that of the certificate in "${paths.cert}"`);
  }
  const names = [...(cert.parsed.subjectAltName ?? "").matchAll(/DNS:([^,\s]+)/g)].map(([, name]) =>
    name.toLowerCase()
  );
  return { cert: cert.pem, key: key.pem, names };
}
