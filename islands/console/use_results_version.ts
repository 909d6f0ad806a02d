import { useRef } from "preact/hooks";
import { isOver } from "../../engine/party/views.ts";
import { live } from "./state.ts";

/** Changes when a song starts or ends, but not when its results leave the stage. */
export function useResultsVersion(): string {
  const version = useRef("");
  const onStage = live.performance.value;
  if (onStage) version.current = `${onStage.id} ${isOver(onStage.state)}`;
  return version.current;
}
