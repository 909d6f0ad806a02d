/** The small pieces that every panel is made of. */

import { type IconNode, Info, TriangleAlert } from "lucide";
import type { ComponentChildren, JSX } from "preact";
import { Icon } from "../shared/icon.tsx";

interface ButtonProps {
  icon: IconNode;
  /** What a screen reader says, where the words on the button do not say enough. */
  label?: string;
  /** Unlike `disabled`, this leaves the keyboard's focus on the button. */
  unavailable?: boolean;
  onClick(): void;
}

export function Button(
  { icon, label, unavailable, onClick, look = "", children }: ButtonProps & {
    look?: string;
    children?: ComponentChildren;
  },
): JSX.Element {
  return (
    <button
      type="button"
      class={`button ${look}`}
      aria-label={label}
      aria-disabled={unavailable}
      title={children === undefined ? label : undefined}
      onClick={() => unavailable || onClick()}
    >
      <Icon of={icon} />
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}

export function IconButton(props: ButtonProps & { label: string }): JSX.Element {
  return <Button {...props} look="bare" />;
}

export function Panel(
  { name, title, count, children }: { name: string; title: string; count: number; children: ComponentChildren },
): JSX.Element {
  return (
    <section class={`panel ${name}`} aria-labelledby={`${name}-title`}>
      <div class="panel-head">
        <h2 id={`${name}-title`} tabIndex={-1}>{title}</h2>
        {count > 0 && <span class="count">{count}</span>}
      </div>
      {children}
    </section>
  );
}

/** Keeps the keyboard's place when the control that has the focus is about to go. */
export function focusPanel(name: string): void {
  document.getElementById(`${name}-title`)?.focus({ preventScroll: true });
}

export function Empty({ icon, children }: { icon: IconNode; children: ComponentChildren }): JSX.Element {
  return (
    <div class="empty">
      <Icon of={icon} />
      <p>{children}</p>
    </div>
  );
}

export function Notice(
  { calm, action, children }: { calm?: boolean; action?: ComponentChildren; children: ComponentChildren },
): JSX.Element {
  return (
    <div class={calm ? "notice calm" : "notice"} role="status">
      <Icon of={calm ? Info : TriangleAlert} />
      <p>{children}</p>
      {action}
    </div>
  );
}

/** A song's cover, title and artist. */
export function SongLabel(
  { songId, title, children }: { songId: string; title: string; children: ComponentChildren },
): JSX.Element {
  return (
    <span class="song-label">
      <span class="cover">
        <img
          key={songId}
          src={`/api/songs/${songId}/cover`}
          alt=""
          loading="lazy"
          onError={(event) => event.currentTarget.hidden = true}
        />
      </span>
      <span class="song-words">
        <span class="song-title" title={title}>{title}</span>
        <span class="song-detail">{children}</span>
      </span>
    </span>
  );
}
