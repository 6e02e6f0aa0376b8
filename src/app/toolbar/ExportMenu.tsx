import { useId, useRef, type JSX } from "react";
import { dismissTopic, notify } from "../state/notices";

interface Item {
  label: string;
  about: string;
  /** Its code is fetched only when it is chosen. */
  load(): Promise<{ perform(): Promise<void> | void }>;
}

const ITEMS: Item[] = [
  {
    label: "Picture as SVG",
    about: "The whole picture and its sentence, sharp at any size",
    load: async () => (await import("../export/picture")).asSvg,
  },
  {
    label: "Picture as PNG",
    about: "The same, for slides and documents",
    load: async () => (await import("../export/picture")).asPng,
  },
  {
    label: "Animation as GIF",
    about: "This job’s data flow, from start to end",
    load: () => import("../export/animation"),
  },
  {
    label: "Embed snippet",
    about: "HTML that plays this program in another page",
    load: () => import("../export/embed-snippet"),
  },
  {
    label: "Project file",
    about: "All that a link holds, and files too big for one",
    load: () => import("../export/project-file"),
  },
  {
    label: "Spark project",
    about: "A zip for Maven and spark-submit, with its input files",
    load: () => import("../export/spark-project"),
  },
  {
    label: "Source file",
    about: "The program alone, for shuffleboard run",
    load: () => import("../export/source-file"),
  },
];

export function ExportMenu(): JSX.Element {
  const id = useId();
  const popover = useRef<HTMLDivElement>(null);

  const choose = async ({ label, load }: Item) => {
    popover.current!.hidePopover();
    dismissTopic("export");
    try {
      await (await load()).perform();
    } catch (error) {
      notify({
        topic: "export",
        text: `${label} was not exported: ${(error as Error).message}`,
        isError: true,
      });
    }
  };

  return (
    <>
      <button popoverTarget={id}>Export</button>
      <div id={id} ref={popover} className="popover export" popover="auto">
        <ul aria-label="Export as">
          {ITEMS.map((item, index) => (
            <li key={item.label}>
              <button
                aria-label={item.label}
                aria-describedby={`${id}-${index}`}
                onClick={() => void choose(item)}
              >
                {item.label}
                <small id={`${id}-${index}`}>{item.about}</small>
              </button>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
