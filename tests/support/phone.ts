/** Guests' phones in Chromium, and songs that a microphone holding one note can sing whenever it starts. */

import { join } from "node:path";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { noise, note, sing, writeSong, writeWav } from "./singing.ts";

const HELD_MIDI = 57;

/** A voice that holds one note, for the fake device to loop. */
export function heldNote(folder: string): string {
  return writeWav(join(folder, "voice.wav"), sing([note(0, 3000, HELD_MIDI)], { person: "Ada", lengthMs: 3000 }));
}

/** A song with a line of two notes for each letter: `o` on the held note, `x` a tritone from it. */
export function songOnHeldNote(songs: string, title: string, pattern: string, outroMs = 200) {
  const lines = [...pattern].map((letter, i) =>
    [0, 400].map((atMs) => ({
      ...note(1000 + i * 900 + atMs, 400, HELD_MIDI + (letter === "o" ? 0 : 6)),
      text: atMs ? String(i + 1) : `${title} `,
    }))
  );
  const audio = noise(title, lines.flat().at(-1)!.endMs + outroMs, 0.05);
  writeSong(join(songs, title.replace(/\W/g, "_")), title, lines, audio);
  return lines;
}

/** Runs in the page, and notes what a phone would do with its hardware. */
function watchHardware() {
  const seen = { buzzes: 0, wakeLocks: 0, devices: 0 };
  navigator.vibrate = () => ++seen.buzzes > 0;
  const { wakeLock, mediaDevices } = navigator;
  if (wakeLock) {
    const request = wakeLock.request.bind(wakeLock), open = mediaDevices.getUserMedia.bind(mediaDevices);
    wakeLock.request = (type) => (seen.wakeLocks++, request(type));
    mediaDevices.getUserMedia = (wanted) => (seen.devices++, open(wanted));
  }
  Object.assign(globalThis, { seen });
}

export type Phone = Awaited<ReturnType<typeof openPhone>>;

export async function openPhone(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    viewport: { width: 360, height: 740 },
    locale: "en-GB",
    reducedMotion: "reduce",
    ignoreHTTPSErrors: true,
    ...options,
  });
  context.setDefaultTimeout(60_000);
  await context.addInitScript(`(${watchHardware})()`);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
  const press = (name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();
  const choose = (name: string) => page.getByRole("radio", { name, exact: true }).click();
  const tab = (name: string) => page.locator(".tabs").getByRole("button", { name }).click();
  const openSong = async (title: string) => {
    await tab("Songs");
    await page.locator(".song-list .row", { hasText: title }).click();
  };
  return {
    context,
    page,
    errors,
    press,
    choose,
    tab,
    openSong,
    sees: (text: string | RegExp) => page.getByText(text).locator("visible=true").first().waitFor(),
    hardware: () => page.evaluate<{ buzzes: number; wakeLocks: number; devices: number }>("seen"),
    async join(url: string, name: string) {
      await page.goto(url);
      await page.locator("input[name=name]").fill(name);
      await page.keyboard.press("Enter");
      await page.locator(".tabs").waitFor();
    },
    async queue(title: string, way?: string) {
      await openSong(title);
      if (way) await choose(way);
      await press("Sing this song");
      await page.locator("[data-screen=queue]").waitFor();
    },
  };
}

export async function pointsOn(page: Page, selector: string): Promise<number> {
  return Number((await page.locator(selector).innerText()).replace(/\D/g, ""));
}
