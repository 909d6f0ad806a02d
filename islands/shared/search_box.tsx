import { Search } from "lucide";
import type { JSX } from "preact";
import type { Browsing } from "./browsing.ts";
import { Icon } from "./icon.tsx";

const MOST_TYPED = 200;

export function SearchBox({ browsing, onInput }: { browsing: Browsing; onInput?(): void }): JSX.Element {
  const hint = browsing.searchHint();
  return (
    <label class="search">
      <Icon of={Search} />
      <input
        type="search"
        aria-label={hint}
        placeholder={hint}
        maxLength={MOST_TYPED}
        autocomplete="off"
        enterkeyhint="search"
        value={browsing.typed.value}
        onKeyDown={(event) => {
          // Puts an on-screen keyboard away.
          if (event.key === "Enter" && !event.isComposing && matchMedia("(pointer: coarse)").matches) {
            event.currentTarget.blur();
          }
        }}
        onInput={({ currentTarget }) => {
          browsing.type(currentTarget.value);
          onInput?.();
        }}
      />
    </label>
  );
}
