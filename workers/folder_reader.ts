import { FolderReader } from "../engine/library/scan/folder_reader.ts";
import { answerCalls } from "../engine/library/worker_calls.ts";

answerCalls(new FolderReader());
// A library that trips over a damaged file after its reader has given up must not end the scan.
addEventListener("unhandledrejection", (event) => event.preventDefault());
