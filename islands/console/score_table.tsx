import type { JSX } from "preact";
import { t } from "../messages/translate.ts";

/** Singers in order of rank. The last column is the one that ranks them. */
export function ScoreTable(
  { columns, rows }: { columns: string[]; rows: { name: string; cells: string[] }[] },
): JSX.Element {
  return (
    <table class="score-table">
      <thead>
        <tr>
          <th scope="col">
            <span class="unseen">{t("console.scores.rank")}</span>
          </th>
          <th scope="col">{t("console.scores.singer")}</th>
          {columns.map((column) => <th key={column} scope="col">{column}</th>)}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, cells }, i) => (
          <tr key={i}>
            <td>{i + 1}</td>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => <td key={column}>{cell}</td>)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
