export const DIFFICULTIES = ["easy", "medium", "hard"] as const;
export type Difficulty = typeof DIFFICULTIES[number];

export const DEFAULT_DIFFICULTY: Difficulty = "medium";

/** How far from a note a hit may be, in semitones. These are UltraStar Deluxe's, which players know. */
export const TOLERANCE: Record<Difficulty, number> = { easy: 2.5, medium: 1.5, hard: 0.5 };
