/** Runs in the stage. Gives what leaves the window or its panel, what overlaps, and lyrics that are too small. */
export function layoutFaults(): string[] {
  const faults: string[] = [];
  const all = (selector: string) =>
    [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const name = (element: Element) => `${element.tagName}.${element.getAttribute("class")}`;
  const inside = (inner: DOMRect, outer: DOMRect) =>
    inner.left > outer.left - 1 && inner.right < outer.right + 1 && inner.top > outer.top - 1 &&
    inner.bottom < outer.bottom + 1;

  const root = document.documentElement;
  if (root.scrollWidth > innerWidth || root.scrollHeight > innerHeight) faults.push("The page scrolls");
  const contents =
    "h1, h2, h3, li, dt, dd, button, canvas, .clip, .lyric, .score-value, .place, .dial, .result-rating, " +
    ".clip-lines, .join-text, .translation, rt, .turn, .part-announcement, .lane-note";
  for (const element of all(contents)) {
    const panel = element.parentElement!.closest(".panel, .lane-singer, .lane, .words, .top-bar, li, section, .stage")!;
    if (!inside(element.getBoundingClientRect(), panel.getBoundingClientRect())) {
      faults.push(`${name(element)} leaves ${name(panel)}`);
    }
  }
  const blocks = all(
    ".now-playing, .notice, .controls, .lane, .words, .ranking li, .progress, .panel, .result-small, .verdict, " +
      ".results-next, .billing, .welcome-name, .on-the-mic, .team-totals",
  );
  blocks.forEach((block, index) => {
    const a = block.getBoundingClientRect();
    if (!inside(a, new DOMRect(0, 0, innerWidth, innerHeight))) faults.push(`${name(block)} leaves the window`);
    for (const other of blocks.slice(index + 1)) {
      const b = other.getBoundingClientRect();
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > 1 && down > 1) faults.push(`${name(block)} overlaps ${name(other)}`);
    }
  });
  for (
    const text of all(
      ".result-rating, .result-points div, .result-feedback, .result-remarks, .mic-advice span, .join-url",
    )
  ) {
    const cut = text.scrollWidth > text.clientWidth + 1 || text.scrollHeight > text.clientHeight + innerHeight / 200;
    if (cut) faults.push(`${name(text)} has no room for its text`);
  }
  for (const lyric of all(".lyric-current")) {
    if (parseFloat(getComputedStyle(lyric).fontSize) < 0.06 * innerHeight) faults.push("The lyrics are too small");
  }
  return faults;
}
