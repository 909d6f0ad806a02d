import type { JSX } from "preact";

/** A song's cover. One that will not load leaves the gradient that is behind it. */
export function Cover({ songId, small = false }: { songId: string; small?: boolean }): JSX.Element {
  return (
    <span class="cover">
      <img
        key={songId}
        src={`/api/songs/${songId}/cover${small ? "?size=small" : ""}`}
        alt=""
        onError={(event) => event.currentTarget.hidden = true}
      />
    </span>
  );
}
