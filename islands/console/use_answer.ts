import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../engine/errors.ts";

export interface Answer<T> {
  /** The latest answer, which stays while the next is on its way. Null before the first. */
  value: T | null;
  error: string | null;
}

/** Asks the host whenever one of the reasons changes. An answer that a later question has overtaken is dropped. */
export function useAnswer<T>(ask: (last: T | null) => Promise<T>, reasons: unknown[]): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({ value: null, error: null });
  useEffect(() => {
    let wanted = true;
    ask(answer.value).then(
      (value) => wanted && setAnswer({ value, error: null }),
      (error) => wanted && setAnswer({ value: answer.value, error: messageOf(error) }),
    );
    return () => void (wanted = false);
  }, reasons);
  return answer;
}
