/** What the console's panels share. Nothing here touches the browser until the console has started it. */

import { computed } from "@preact/signals";
import { isOver } from "../../engine/party/views.ts";
import { Live } from "../shared/live.ts";
import { LocalMics } from "./local_mics.ts";

export const live = new Live();

export const localMics = new LocalMics(() => live.party.value?.mics.map((mic) => mic.name) ?? []);

export const songIsOn = computed(() => live.performance.value !== null && !isOver(live.performance.value.state));
