import { FolderReader } from "../engine/library/scan/folder_reader.ts";
import { answerCalls } from "../engine/library/worker_calls.ts";

answerCalls(new FolderReader());
