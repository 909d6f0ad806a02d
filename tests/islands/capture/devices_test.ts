import assert from "node:assert/strict";
import { distinctInputs } from "../../../islands/capture/devices.ts";

const input = (deviceId: string, groupId: string, label: string) => ({
  kind: "audioinput" as const,
  deviceId,
  groupId,
  label,
});

Deno.test("a device is listed once, under the id that stays with it", () => {
  const inputs = distinctInputs([
    input("default", "usb", "Default - USB Mic"),
    input("communications", "usb", "Communications - USB Mic"),
    input("a", "usb", "USB Line In"),
    input("b", "usb", "USB Mic"),
    { ...input("c", "usb", "USB Speaker"), kind: "audiooutput" },
  ]);
  assert.deepEqual(inputs, [{ id: "a", label: "USB Line In" }, { id: "b", label: "USB Mic" }]);
});

Deno.test("a default that names no device is kept, and nothing is listed before there is permission", () => {
  assert.deepEqual(distinctInputs([input("default", "x", "Default"), input("a", "y", "Mic")]).length, 2);
  assert.deepEqual(distinctInputs([input("", "", "")]), []);
});
