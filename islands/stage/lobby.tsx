import { Laptop, ListMusic, MicVocal, Play, Smartphone, Trophy } from "lucide";
import type { JSX } from "preact";
import type { BestScore, EntryView, PartyView } from "../../engine/party/views.ts";
import { Icon } from "../shared/icon.tsx";
import { Cover } from "./cover.tsx";
import type { Remote } from "./remote.ts";
import { SingerChips } from "./singer_chips.tsx";

const LATER_ROOM = 3;
const BEST_ROOM = 5;

export function Lobby(
  { party, waiting, remote }: { party: PartyView; waiting: EntryView[]; remote: Remote },
): JSX.Element {
  return (
    <section class="lobby">
      <div class="welcome">
        <div class="welcome-name">
          <p class="eyebrow">Welcome to</p>
          <h1 class="clip-lines" dir="auto" data-long={party.name.length > 18}>{party.name}</h1>
        </div>
        <HowToJoin party={party} />
        <div class="on-the-mic">
          <h2 class="eyebrow">
            <Icon of={MicVocal} /> On the mic
          </h2>
          {party.mics.length > 0
            ? <SingerChips singers={party.mics} />
            : <p class="hint">Nobody yet. Connect a microphone and your name lights up here.</p>}
        </div>
      </div>
      <div class="programme">
        <UpNext waiting={waiting} remote={remote} />
        <TonightsBest best={party.best} />
      </div>
    </section>
  );
}

function HowToJoin({ party: { singStar, code } }: { party: PartyView }): JSX.Element {
  return (
    <div class="panel join">
      <ul>
        {singStar && (
          <li>
            <Icon of={Smartphone} />
            <p>
              <b>Sing into your phone</b> Open the SingStar Mic app on this Wi-Fi.
            </p>
          </li>
        )}
        <li>
          <Icon of={Laptop} />
          <p>
            <b>{singStar ? "Or use a microphone" : "Sing into a microphone"}</b>{" "}
            Add it in the console, on the host’s laptop.
          </p>
        </li>
      </ul>
      {code !== null && (
        <p class="party-code">
          <span class="eyebrow">Party code</span>
          <b>{code}</b>
        </p>
      )}
    </div>
  );
}

function UpNext({ waiting: [next, ...later], remote }: { waiting: EntryView[]; remote: Remote }): JSX.Element {
  return (
    <div class="panel up-next">
      <h2 class="eyebrow">
        <Icon of={ListMusic} /> Up next
        {later.length > LATER_ROOM && <span class="more">{later.length + 1} songs queued</span>}
      </h2>
      {next
        ? (
          <>
            <div class="next-song">
              <Cover songId={next.songId} />
              <div>
                <h3 class="clip-lines" dir="auto">{next.title}</h3>
                <p class="clip hint" dir="auto">{byline(next)}</p>
                <button type="button" class="button primary" onClick={remote.startNext}>
                  <Icon of={Play} /> Start <kbd>Enter</kbd>
                </button>
              </div>
            </div>
            <ol class="listing">
              {later.slice(0, LATER_ROOM).map((entry, index) => (
                <li key={entry.id}>
                  <span class="listing-place">{index + 2}</span>
                  <bdi class="clip">{entry.title}</bdi>
                  <bdi class="clip hint">{byline(entry)}</bdi>
                </li>
              ))}
            </ol>
          </>
        )
        : <Empty title="The stage is yours" hint="Pick a song in the console or the app, and it shows up here." />}
    </div>
  );
}

function byline({ artist, singers }: EntryView): string {
  return singers.length > 0 ? `${singers.join(" & ")} · ${artist}` : artist;
}

function TonightsBest({ best }: { best: BestScore[] }): JSX.Element {
  return (
    <div class="panel best">
      <h2 class="eyebrow">
        <Icon of={Trophy} /> Tonight’s best
      </h2>
      {best.length > 0
        ? (
          <ol class="listing">
            {best.slice(0, BEST_ROOM).map(({ name, title, total }, index) => (
              <li key={index}>
                <span class="listing-place">{index + 1}</span>
                <bdi class="clip">{name}</bdi>
                <bdi class="clip hint">{title}</bdi>
                <b>{total}</b>
              </li>
            ))}
          </ol>
        )
        : <Empty title="The top spot is open" hint="Sing a song to the end to set the score to beat." />}
    </div>
  );
}

function Empty({ title, hint }: { title: string; hint: string }): JSX.Element {
  return (
    <div class="empty">
      <h3>{title}</h3>
      <p class="hint">{hint}</p>
    </div>
  );
}
