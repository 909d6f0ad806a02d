import { CircleCheck } from "lucide";
import type { JSX } from "preact";
import type { LibraryProblem } from "../../engine/library/library.ts";
import { api } from "../shared/api.ts";
import { Empty } from "./controls.tsx";
import { PagedList } from "./paged_list.tsx";

export function ProblemsPanel({ problemCount }: { problemCount: number }): JSX.Element {
  return (
    <>
      {problemCount > 0 && (
        <p class="hint list-intro">These files could not be used, or only in part. Mend them, then restart Descant.</p>
      )}
      <PagedList
        version={String(problemCount)}
        load={async ({ offset, limit }) => {
          const { problems } = await api<{ problems: LibraryProblem[] }>("GET", "/library/problems");
          return { total: problems.length, items: problems.slice(offset, offset + limit) };
        }}
        row={({ path, message }) => (
          <li class="problem" key={`${path} ${message}`}>
            <b>{path.split(/[\\/]/).at(-1)}</b>
            <p class="hint">{message.includes(path) ? message : `${path}: ${message}`}</p>
          </li>
        )}
        empty={<Empty icon={CircleCheck}>Every song was read without trouble. Go to Songs and pick one.</Empty>}
      />
    </>
  );
}
