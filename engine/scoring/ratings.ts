/** The bands begin where UltraStar Deluxe's do. */
const RATINGS: [from: number, name: string][] = [
  [9010, "Legend"],
  [8510, "Superstar"],
  [7510, "Headliner"],
  [6010, "Lead Singer"],
  [5010, "Rising Star"],
  [4010, "Crowd Pleaser"],
  [2010, "Shower Singer"],
  [0, "Warming Up"],
];

const PRAISE: [from: number, word: string][] = [
  [0.98, "Perfect!"],
  [0.85, "Superb!"],
  [0.7, "Great!"],
  [0.5, "Good!"],
  [0.25, "Nice try"],
  [0, "Keep going"],
];

export function ratingFor(total: number): string {
  return RATINGS.find(([from]) => total >= from)![1];
}

/** The word shown after a line, for an accuracy from 0 to 1. */
export function praiseFor(accuracy: number): string {
  return PRAISE.find(([from]) => accuracy >= from)![1];
}
