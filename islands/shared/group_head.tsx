import { ArrowLeft } from "lucide";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../messages/translate.ts";
import type { Browsing } from "./browsing.ts";
import { Icon } from "./icon.tsx";

/** Names the group that is open, and leads back. It takes the focus, as the row that had it has gone. */
export function GroupHead({ browsing }: { browsing: Browsing }): JSX.Element | null {
  const group = browsing.group.value;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => button.current?.focus({ preventScroll: true }), [group]);
  return group && (
    <button type="button" class="group-head" ref={button} onClick={() => browsing.back()}>
      <Icon of={ArrowLeft} />
      <span class="unseen">{t("library.back", { name: t(`library.shelf.${group.kind}`) })}</span>
      <bdi class="group-name">{group.label}</bdi>
    </button>
  );
}
