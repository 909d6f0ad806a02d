import { CoverMaker } from "../engine/library/covers/cover_maker.ts";
import { answerCalls } from "../engine/library/worker_calls.ts";

answerCalls(new CoverMaker());
