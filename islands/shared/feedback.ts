import { leanOf, rangeOf } from "../../engine/scoring/feedback_text.ts";
import type { Feedback } from "../../engine/scoring/result.ts";
import { t } from "../messages/translate.ts";

/** Such as "Range A2–E4 · A little flat". */
export function feedbackRemarks(feedback: Feedback): string {
  const range = rangeOf(feedback), lean = leanOf(feedback);
  return [range && t("feedback.range", { range }), lean && t(`feedback.${lean}`)].filter(Boolean).join(" · ");
}
