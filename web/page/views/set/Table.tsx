/** A set as a lookup table, in a source file of the person's language. */

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

import type { Members } from "../../../package/src/types.js";
import { CopyButton } from "../../components/CopyButton.js";
import { Editor } from "../../components/Editor.js";
import { Input, Select } from "../../components/Field.js";
import { Notice } from "../../components/Messages.js";
import type { ViewProps } from "../../state/state.js";
import { counted } from "../../words.js";
import { useJob } from "../../work/useJob.js";

const GOALS = [
  { name: "speed", title: "Speed" },
  { name: "size", title: "Size" },
] as const;

export function Table({
  state,
  update,
  menus,
  members,
  spelling,
}: ViewProps & { members: Members; spelling: string | undefined }): VNode {
  const { name, language, optimize } = state;
  const job = useJob("writeTable", [name, spelling ?? members, language, optimize]);
  const table = job.isSlow ? undefined : job.answer;
  // The file opens with a long licence, and ends with the function.
  const end = useMemo(
    () => table && { start: table.source.length, end: table.source.length },
    [table],
  );
  return (
    <>
      <div class="row">
        <Select
          id="language"
          label="Language"
          choices={menus.languages}
          value={language}
          onChange={(language) => update({ language })}
        />
        <Input
          id="function"
          label="Function"
          value={name}
          size={14}
          onChange={(name) => update({ name })}
        />
        <Select
          id="optimize"
          label="Optimize for"
          choices={GOALS}
          value={optimize}
          onChange={(optimize) => update({ optimize })}
        />
        <span id="table-status" class="status" role="status">
          {job.isSlow ? "Packing the table…" : table && `${counted(table.bytes, "byte")} of data`}
        </span>
        {table && <CopyButton text={() => table.source}>Copy the source</CopyButton>}
      </div>
      <div id="table-messages" class="messages" aria-live="polite">
        {job.problem && !job.isSlow && <Notice kind="error" text={job.problem.message} />}
        {members.strings.length > 0 && (
          <Notice kind="note" text="a table holds only code points, so the strings are left out" />
        )}
      </div>
      {table && (
        <Editor
          id="source"
          label="Source of the table"
          size="code"
          value={table.source}
          reveal={end}
        />
      )}
    </>
  );
}
