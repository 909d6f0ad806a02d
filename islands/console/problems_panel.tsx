import { CircleCheck } from "lucide";
import type { JSX } from "preact";
import type { LibraryProblem } from "../../engine/library/library.ts";
import { t } from "../messages/translate.ts";
import { api } from "../shared/api.ts";
import { Empty } from "./controls.tsx";
import { PagedList } from "./paged_list.tsx";

export function ProblemsPanel({ problemCount }: { problemCount: number }): JSX.Element {
  return (
    <>
      {problemCount > 0 && <p class="hint list-intro">{t("console.problems.intro")}</p>}
      <PagedList
        version={String(problemCount)}
        load={async ({ offset, limit }) => {
          const { problems } = await api<{ problems: LibraryProblem[] }>("GET", "/library/problems");
          return { total: problems.length, items: problems.slice(offset, offset + limit) };
        }}
        row={({ path, message }) => (
          <li class="problem" key={`${path} ${message}`}>
            <b>{path.split(/[\\/]/).at(-1)}</b>
            <p class="hint" lang="en">{message.includes(path) ? message : `${path}: ${message}`}</p>
          </li>
        )}
        empty={<Empty icon={CircleCheck}>{t("console.problems.empty")}</Empty>}
      />
    </>
  );
}
