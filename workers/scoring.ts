import { Scorer } from "../engine/live/scorer.ts";
import type { ToScorer } from "../engine/live/scorer_messages.ts";

const scorer = new Scorer((message) => self.postMessage(message));
self.onmessage = ({ data }: MessageEvent<ToScorer>) => scorer.receive(data);
