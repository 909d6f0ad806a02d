import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { GuestView } from "../engine/party/views.ts";
import { Door, type Welcome } from "./join/door.tsx";
import { Party } from "./join/party.tsx";
import { t } from "./messages/translate.ts";
import { api, ApiError } from "./shared/api.ts";

const RETRY_MS = 2000;

type Arrival = { guest: GuestView } | { welcome: Welcome };

async function arrive(): Promise<Arrival> {
  try {
    return { guest: await api<GuestView>("GET", "/me") };
  } catch (error) {
    if (!(error instanceof ApiError) || !["unauthorized", "forbidden"].includes(error.code)) throw error;
    return { welcome: await api<Welcome>("GET", "/welcome") };
  }
}

/** A guest's phone: the door for a stranger, and the party for someone whom the host knows. */
export default function Join(): JSX.Element {
  const [arrival, setArrival] = useState<Arrival | null>(null);
  const [removed, setRemoved] = useState(false);
  const [failures, setFailures] = useState(0);
  useEffect(() => {
    if (!arrival) arrive().then(setArrival, () => setTimeout(() => setFailures(failures + 1), RETRY_MS));
  }, [arrival, failures]);

  if (!arrival) {
    return (
      <main class="door" aria-busy="true">
        <img class="door-mark" src="/static/icon.svg" alt="" />
        <h1 class="unseen">Descant</h1>
        <p class="quiet" role="status">{t(failures ? "error.offline" : "join.connecting")}</p>
      </main>
    );
  }
  if ("welcome" in arrival) {
    return <Door welcome={arrival.welcome} removed={removed} onJoined={(guest) => setArrival({ guest })} />;
  }
  const leave = (): void => {
    setRemoved(true);
    setArrival(null);
  };
  return <Party guest={arrival.guest} onRemoved={leave} />;
}
