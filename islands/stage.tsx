import type { JSX } from "preact";

export default function Stage(): JSX.Element {
  return <main class="stage" data-screen="lobby" data-sound="silent" />;
}
