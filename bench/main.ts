/** `deno task bench` runs everything; `deno task bench scoring` or `deno task bench 32` only that part. */

import { cpus } from "node:os";
import { Material } from "./material.ts";
import { benchPhones } from "./phones.ts";
import { benchScoring } from "./scoring.ts";

const parts = Deno.args.length ? Deno.args : ["scoring", "1", "8", "32", "64"];
console.log(`${cpus()[0].model}, ${navigator.hardwareConcurrency} cores, Deno ${Deno.version.deno}\n`);
const material = new Material();
for (const part of parts) {
  if (part === "scoring") benchScoring(material);
  else if (Number(part) >= 1) await benchPhones(material, Number(part));
  else throw new Error(`"${part}" is neither "scoring" nor a number of phones`);
}
