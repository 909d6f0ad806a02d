import type { JSX } from "preact";

/** A song's cover. One that will not load leaves the gradient that is behind it. */
export function Cover({ songId }: { songId: string }): JSX.Element {
  return (
    <span class="cover">
      <img
        key={songId}
        src={`/api/songs/${songId}/cover`}
        alt=""
        onError={(event) => event.currentTarget.hidden = true}
      />
    </span>
  );
}
