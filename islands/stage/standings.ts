interface Standing {
  /** The position in a list, from 0. No two singers share one. */
  row: number;
  /** The place, from 1. Equal totals share one. */
  place: number;
}

/** Where each of these totals stands. Equal ones keep their order. */
export function standings(totals: number[]): Standing[] {
  return totals.map((total, index) => {
    const ahead = totals.filter((other) => other > total).length;
    return { row: ahead + totals.slice(0, index).filter((other) => other === total).length, place: ahead + 1 };
  });
}

/** As many as there is room for. Where some are left out, one place is kept for saying how many. */
export function fitList<T>(items: T[], room: number): { shown: T[]; more: number } {
  const shown = items.length <= room ? items : items.slice(0, room - 1);
  return { shown, more: items.length - shown.length };
}
