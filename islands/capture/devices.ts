export interface InputDevice {
  id: string;
  label: string;
}

type DeviceInfo = Pick<MediaDeviceInfo, "deviceId" | "groupId" | "kind" | "label">;

/** Chromium lists a device again under these ids, which move to another device when the system's choice does. */
const ALIASES = ["default", "communications"];

/** Opens a device, or the system's choice. Everything that browsers do to speech is off, as it ruins singing. */
export function openDevice(id?: string, channels = 2): Promise<MediaStream> {
  return navigator.mediaDevices.getUserMedia({
    audio: {
      deviceId: id === undefined ? undefined : { exact: id },
      channelCount: { ideal: channels },
      echoCancellation: false,
      noiseSuppression: false,
      autoGainControl: false,
    },
  });
}

export function closeDevice(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

/** The device that an alias stands for, where that can be told. Any other device stands for itself. */
function original(device: DeviceInfo, all: DeviceInfo[]): DeviceInfo {
  if (!ALIASES.includes(device.deviceId)) return device;
  return all.find(({ deviceId, groupId, kind, label }) =>
    kind === device.kind && !ALIASES.includes(deviceId) && groupId === device.groupId && device.label.endsWith(label)
  ) ?? device;
}

/** Each input once. Until the page has permission, browsers give no ids, and the list is empty. */
export function distinctInputs(all: DeviceInfo[]): InputDevice[] {
  return all
    .filter((device) => device.kind === "audioinput" && device.deviceId !== "" && original(device, all) === device)
    .map(({ deviceId, label }) => ({ id: deviceId, label }));
}

/** Asks for permission, and gives the device that the system, or the user at the prompt, chose. */
export async function askForDevice(): Promise<InputDevice> {
  const stream = await openDevice();
  try {
    const [track] = stream.getAudioTracks();
    const id = track.getSettings().deviceId!;
    const all = await navigator.mediaDevices.enumerateDevices();
    const listed = all.find(({ deviceId, kind }) => kind === "audioinput" && deviceId === id);
    const { deviceId, label } = listed ? original(listed, all) : { deviceId: id, label: track.label };
    return { id: deviceId, label };
  } finally {
    closeDevice(stream);
  }
}

/** Whether a device would open without a prompt. A browser that will not say is taken to prompt. */
export async function mayCapture(): Promise<boolean> {
  try {
    return (await navigator.permissions.query({ name: "microphone" })).state === "granted";
  } catch {
    return false;
  }
}
