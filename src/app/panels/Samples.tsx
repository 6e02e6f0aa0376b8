import { useCallback, type JSX } from "react";
import { firstLines } from "../../project/file-import";
import { loadSample, SAMPLES } from "../../project/samples";
import { useFiles } from "../state/file-list";
import { openExample } from "../state/navigation";
import { FileRow } from "./FileRow";
import { TextPreview } from "./TextPreview";

export function Samples(): JSX.Element {
  return (
    <section className="samples">
      <h2>Sample data</h2>
      {SAMPLES.map(({ title, files, code }) => (
        <FileRow
          key={title}
          name={title}
          isTitle
          actions={
            <button
              className="small"
              aria-label={`Try ${title.toLowerCase()}`}
              onClick={() => openExample(code)}
            >
              Try
            </button>
          }
          inside={() =>
            files.map((name) => <SampleFile key={name} name={name} />)
          }
        />
      ))}
    </section>
  );
}

function SampleFile({ name }: { name: string }): JSX.Element {
  const isTaken = useFiles(({ files }) =>
    files.some((file) => file.name === name),
  );
  const load = useCallback(
    async () => firstLines(await loadSample(name), "utf-8"),
    [name],
  );
  return (
    <>
      <p className="hint">
        <code>sc.textFile("{name}")</code>
        {isTaken && " reads your own file of that name instead."}
      </p>
      <TextPreview load={load} />
    </>
  );
}
