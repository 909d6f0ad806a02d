/** The bands begin where UltraStar Deluxe's do. */
const RATINGS = [
  [9010, "Legend"],
  [8510, "Superstar"],
  [7510, "Headliner"],
  [6010, "Lead Singer"],
  [5010, "Rising Star"],
  [4010, "Crowd Pleaser"],
  [2010, "Shower Singer"],
  [0, "Warming Up"],
] as const;

const PRAISE = [
  [0.98, "Perfect!"],
  [0.85, "Superb!"],
  [0.7, "Great!"],
  [0.5, "Good!"],
  [0.25, "Nice try"],
  [0, "Keep going"],
] as const;

export type Rating = typeof RATINGS[number][1];

export function ratingFor(total: number): Rating {
  return RATINGS.find(([from]) => total >= from)![1];
}

/** The word shown after a line, for an accuracy from 0 to 1. */
export function praiseFor(accuracy: number): typeof PRAISE[number][1] {
  return PRAISE.find(([from]) => accuracy >= from)![1];
}
