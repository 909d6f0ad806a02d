import type { JSX } from "preact";

export default function Join(): JSX.Element {
  return <main />;
}
