import type { JSX } from "preact";

export default function Pair(): JSX.Element {
  return <main />;
}
