import { Hourglass, ListMusic, Play, Users } from "lucide";
import type { JSX } from "preact";
import type { EntryView, PartyView } from "../../../engine/party/views.ts";
import { t } from "../../messages/translate.ts";
import { Icon } from "../../shared/icon.tsx";
import { Cover } from "../cover.tsx";
import type { Remote } from "../remote.ts";
import { SingerChips } from "../singer_chips.tsx";
import { HowToJoin } from "./how_to_join.tsx";
import { Empty, LaterSongs, TonightsBest } from "./listings.tsx";
import { whoIsHere } from "./people.ts";

const LATER_ROOM = 3;
const BEST_ROOM = 5;

export function Lobby(
  { party, waiting, remote }: { party: PartyView; waiting: EntryView[]; remote: Remote },
): JSX.Element {
  const people = whoIsHere(party);
  return (
    <section class="lobby">
      <div class="welcome">
        <div class="welcome-name">
          <p class="eyebrow">{t("stage.welcome")}</p>
          <h1 class="clip" dir="auto" data-long={party.name.length > 18}>{party.name}</h1>
        </div>
        <HowToJoin party={party} />
        <div class="on-the-mic">
          <h2 class="eyebrow heading">
            <Icon of={Users} /> {t("stage.guests")}
          </h2>
          {people.length > 0 ? <SingerChips singers={people} /> : <p class="hint">{t("stage.guests.none")}</p>}
        </div>
      </div>
      <div class="programme">
        <UpNext waiting={waiting} held={party.held} remote={remote} />
        <TonightsBest best={party.best.slice(0, BEST_ROOM)} />
      </div>
    </section>
  );
}

function UpNext(
  { waiting: [next, ...later], held, remote }: { waiting: EntryView[]; held: boolean; remote: Remote },
): JSX.Element {
  return (
    <div class="panel up-next">
      <h2 class="eyebrow heading">
        <Icon of={ListMusic} /> {t("stage.next")}
        {later.length > LATER_ROOM && <span class="more">{t("stage.next.count", { count: later.length + 1 })}</span>}
      </h2>
      {next
        ? (
          <>
            <div class="next-song">
              <Cover songId={next.songId} small />
              <div>
                <h3 class="clip-lines" dir="auto">{next.title}</h3>
                <p class="clip hint" dir="auto">
                  {[next.singers.join(" & "), next.artist].filter(Boolean).join(" · ")}
                </p>
                <button type="button" class="button primary" onClick={remote.startNext}>
                  <Icon of={Play} /> {t("stage.next.start")} <kbd>{t("stage.key.enter")}</kbd>
                </button>
              </div>
            </div>
            {held && (
              <p class="held">
                <Icon of={Hourglass} /> {t("stage.next.held")}
              </p>
            )}
            <LaterSongs entries={later.slice(0, LATER_ROOM)} />
          </>
        )
        : <Empty title={t("stage.next.none")} hint={t("stage.next.noneHint")} />}
    </div>
  );
}
