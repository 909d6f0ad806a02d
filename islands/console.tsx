import type { JSX } from "preact";

export default function Console(): JSX.Element {
  return <h1>Descant</h1>;
}
