import { Librarian } from "../engine/library/keeping/librarian.ts";
import { answerCalls, sendNews } from "../engine/library/worker_calls.ts";

answerCalls(new Librarian(sendNews));
