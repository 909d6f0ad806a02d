import { DEFAULT_DETECTOR, DETECTOR_NAMES, type DetectorName } from "../engine/pitch/detector.ts";
import type { Args, Flag } from "./command.ts";

export const DETECTOR_FLAG: Flag = {
  value: "NAME",
  help: `The pitch detector: ${DETECTOR_NAMES.join(" or ")} (default: ${DEFAULT_DETECTOR})`,
};

export function detector(args: Args): DetectorName {
  return args.choice("detector", DETECTOR_NAMES) ?? DEFAULT_DETECTOR;
}
