import chardet from "chardet";
import iconv from "iconv-lite";
import type { Report } from "../report.ts";

export function decodeLegacy(bytes: Uint8Array, known: string | null, report: Report): string {
  const encoding = known ?? chardet.detect(bytes) ?? "windows-1252";
  if (!known) report.warn(null, `The file is not UTF-8, and was read as ${encoding}`);
  return iconv.decode(bytes, iconv.encodingExists(encoding) ? encoding : "windows-1252");
}
