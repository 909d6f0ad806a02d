import { join } from "node:path";
import { Random } from "../engine/art/random.ts";

const VOCABULARY = 40_000;
const SYLLABLES = [..."bdfghklmnprstvwy"].flatMap((consonant) => [..."aeiouéö"].map((vowel) => consonant + vowel));
const GENRES = ["Pop", "Rock", "Soul", "Folk", "Metal", "Disco", "Jazz", "Schlager"];
/** One song in so many is Chinese. */
const CHINESE_EVERY = 12;
const SONGS_AN_ARTIST = 10;
const [LINES, WORDS_A_LINE, CHORUS_LINES] = [36, 6, 4];

export interface MadeSong {
  title: string;
  artist: string;
  line: string;
}

/** A library of invented charts, about as long as real ones. As in real lyrics, a few words make up much of the text. */
export class SongTree {
  readonly songs: MadeSong[] = [];
  readonly #random = new Random("library");
  readonly #words: string[];
  #artist = "";

  constructor(readonly path: string) {
    const word = (syllables: number): string =>
      Array.from({ length: syllables }, () => this.#random.pick(SYLLABLES)).join("");
    this.#words = Array.from({ length: VOCABULARY }, (_, rank) => word(rank < 30 ? 1 : rank < 1000 ? 2 : 3 + rank % 2));
  }

  growTo(size: number): void {
    for (let at = this.songs.length; at < size; at++) {
      const chinese = at % CHINESE_EVERY === 0;
      if (at % SONGS_AN_ARTIST === 0) this.#artist = `${this.#phrase(1, false)} ${this.#random.pick(this.#words)}`;
      const chorus = Array.from({ length: CHORUS_LINES }, () => this.#phrase(WORDS_A_LINE, chinese));
      const lines = Array.from(
        { length: LINES },
        (_, line) => chorus[line % 12] ?? this.#phrase(WORDS_A_LINE, chinese),
      );
      const song = { title: this.#phrase(1 + at % 4, chinese), artist: this.#artist, line: lines[CHORUS_LINES] };
      this.songs.push(song);
      const folder = join(this.path, song.artist, `${song.title} ${at}`);
      Deno.mkdirSync(folder, { recursive: true });
      Deno.writeTextFileSync(join(folder, "song.txt"), this.#chart(song, lines, at));
      Deno.writeTextFileSync(join(folder, "audio.mp3"), String(at).padEnd(1600));
    }
  }

  /** Words by Zipf's law: the chance of each is inverse to its rank. */
  #phrase(length: number, chinese: boolean): string {
    const ranks = Array.from({ length }, () => Math.floor(VOCABULARY ** this.#random.between(0, 1)) - 1);
    return chinese
      ? ranks.map((rank) => String.fromCharCode(0x4e00 + rank % 3000, 0x4e00 + rank * 7 % 2999)).join("")
      : ranks.map((rank) => this.#words[rank]).join(" ");
  }

  #chart({ title, artist }: MadeSong, lines: string[], at: number): string {
    let beat = 0;
    const body = lines.map((line) => {
      const notes = line.match(/ ?\S{1,4}/g)!.map((text) => `: ${beat += 6} 4 ${beat % 13} ${text}\n`);
      return `${notes.join("")}- ${beat += 8}\n`;
    });
    const headers = {
      TITLE: title,
      ARTIST: artist,
      MP3: "audio.mp3",
      BPM: 300,
      GAP: 5000,
      GENRE: this.#random.pick(GENRES),
      YEAR: 1960 + at % 65,
    };
    return `${Object.entries(headers).map(([key, value]) => `#${key}:${value}\n`).join("")}${body.join("")}E\n`;
  }
}
