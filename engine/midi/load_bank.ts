import { BasicSoundBank, SoundBankLoader } from "spessasynth_core";
import { DescantError, messageOf } from "../errors.ts";
import { readBytes } from "../files.ts";
import { builtInBank } from "./built_in/built_in_bank.ts";

/** The instruments of an SF2 or SF3 file, or the built-in ones for null. */
export async function loadBank(path: string | null): Promise<BasicSoundBank> {
  if (path === null) return builtInBank();
  const refusal = (cause: string): DescantError =>
    new DescantError("invalid", `Cannot use the SoundFont "${path}": ${cause}`);
  const bytes = await readBytes(path), head = String.fromCharCode(...bytes.subarray(0, 12));
  if (!head.startsWith("RIFF") || !head.endsWith("sfbk")) throw refusal("it is not an SF2 or SF3 file");
  if (new DataView(bytes.buffer).getUint32(4, true) > bytes.length) throw refusal("it has been cut short");
  await BasicSoundBank.isSF3DecoderReady;
  let bank: BasicSoundBank;
  try {
    bank = SoundBankLoader.fromArrayBuffer(bytes.buffer);
  } catch (error) {
    throw refusal(`it is damaged (${messageOf(error)})`);
  }
  if (bank.presets.length === 0) throw refusal("it has no instruments");
  return bank;
}
