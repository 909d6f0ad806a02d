import assert from "node:assert/strict";
import iconv from "iconv-lite";
import { chart, read, texts, warnedLines } from "../samples.ts";

const CLEAN = chart(": 0 2 0 Schö\n: 2 2 0 ne \n: 4 2 0 Grüße\nE\n");

Deno.test("every form of Unicode and every line end gives the same song", async () => {
  const wanted = await read(CLEAN);
  assert.deepEqual(texts(wanted), [["Schöne Grüße"]]);
  for (const encoding of ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"]) {
    for (const addBOM of [true, false]) {
      assert.deepEqual(await read(iconv.encode(CLEAN, encoding, { addBOM })), wanted, `${encoding} ${addBOM}`);
    }
  }
  for (const end of ["\r\n", "\r", "\r\r\n"]) assert.deepEqual(await read(CLEAN.replaceAll("\n", end)), wanted);
  assert.deepEqual(await read(CLEAN.normalize("NFD")), wanted);
  assert.deepEqual(await read(`${CLEAN}\x1a${"\0".repeat(500)}`), wanted);
});

Deno.test("a legacy code page is guessed, and never in silence", async () => {
  const cases = {
    "windows-1252": ["Où est passé l’été", "¿Dónde está el niño?", "Blåbær på øya"],
    "windows-1250": ["Mała łódź płynie w dół", "Přes řeku pluje loďka"],
    "windows-1254": ["Kağıttan gemi ışıkta yüzüyor"],
    "windows-1251": ["Бумажный кораблик плывёт по реке"],
    "koi8-r": ["Бумажный кораблик плывет по реке"],
    "windows-1253": ["Το χάρτινο καράβι ταξιδεύει"],
    "shift_jis": ["紙の船が川を流れてゆく"],
    "gbk": ["小小的纸船在河上漂流"],
    "big5": ["小小的紙船在河上漂流"],
    "euc-kr": ["종이배가 강을 따라 흘러간다"],
  };
  for (const [encoding, lines] of Object.entries(cases)) {
    for (const words of lines) {
      const notes = words.match(/.{1,2}/g)!.map((text, beat) => `: ${beat} 1 0 ${text}`).join("\n");
      const song = await read(iconv.encode(chart(notes), encoding));
      assert.deepEqual(texts(song), [[words]]);
      assert.match(song.warnings[0].message, /is not UTF-8, and was read as/);
    }
  }
});

Deno.test("#ENCODING is believed, unless the file is valid UTF-8 or the name is unknown", async () => {
  const text = chart("#ENCODING:CP1257\n: 0 1 0 ā");
  for (const bytes of [iconv.encode(text, "cp1257"), text]) {
    const song = await read(bytes);
    assert.deepEqual([texts(song), song.warnings], [[["ā"]], []]);
  }
  assert.deepEqual(warnedLines(await read(chart("#ENCODING:Runes\n: 0 1 0 a"))), [4]);
  assert.deepEqual(texts(await read(iconv.encode(`#ENCODING:UTF8\n${CLEAN}`, "cp1252"))), [["Schöne Grüße"]]);
});

Deno.test("one legacy line does not garble a UTF-8 file", async () => {
  const good = iconv.encode(chart(": 0 1 0 Жук \n: 1 1 0 añejo \n: 2 1 0 Grüße \n"), "utf-8");
  const song = await read(new Uint8Array([...good, ...iconv.encode(": 3 1 0 café", "cp1252")]));
  assert.deepEqual([texts(song), warnedLines(song)], [[["Жук añejo Grüße café"]], [7]]);
});
