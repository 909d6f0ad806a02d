/** Calls the host's API with the page's cookie. A failure throws an error whose message can be shown as it is. */
export async function api<T = void>(method: string, path: string, body?: unknown): Promise<T> {
  const response = await fetch(`/api${path}`, {
    method,
    headers: body === undefined ? {} : { "content-type": "application/json" },
    body: body === undefined ? undefined : JSON.stringify(body),
  }).catch(() => {
    throw new Error("Descant is not answering. Is it still running?");
  });
  const answer = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Error(answer.error.message);
  return answer;
}

export type Transport = "pause" | "resume" | "skip-intro" | "stop" | "dismiss";

export function transport(performanceId: string, action: Transport): Promise<void> {
  return api("POST", `/performances/${performanceId}/${action}`);
}
