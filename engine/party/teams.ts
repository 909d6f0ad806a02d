export interface TeamScore {
  team: number;
  total: number;
}

/** A team's score is the mean of its scored singers', so that teams of different sizes can meet. In team order. */
export function teamScores(singers: { team: number | null; scored: boolean; total: number }[]): TeamScore[] {
  return [...Map.groupBy(singers, ({ team }) => team)].flatMap(([team, members]) => {
    const totals = members.filter(({ scored }) => scored).map(({ total }) => total);
    return team === null
      ? []
      : { team, total: Math.round(totals.reduce((a, b) => a + b, 0) / Math.max(1, totals.length)) };
  }).sort((a, b) => a.team - b.team);
}
