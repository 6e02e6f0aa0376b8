import type { EncodingChoices } from "../cluster/node/disk-encodings";
import { MAX_KILLS } from "../project/kills";
import { linkIfShort, LONGEST_LINK } from "../project/link";
import type { Program } from "../project/program";
import type { Project } from "../project/project";
import { encodeProjectFile, PROJECT_EXTENSION } from "../project/project-file";
import { GRAIN_IDS, VIEW_IDS, type Viewpoint } from "../project/viewpoint";
import { formatCount } from "../trace/format-count";
import { parseEncodings } from "./encodings";
import { leftOnDisk, linkedFiles } from "./linked-files";
import { mount } from "./mounts";
import { readProgram } from "./program-file";
import { writeBytes } from "./run-files";
import { DEFAULT_PORT } from "./serve";
import { parseSettings, SETTING_OPTIONS } from "./settings";
import { parseOptions, UsageError, wholeNumber } from "./usage";

const parse = (args: string[]) =>
  parseOptions(args, {
    ...SETTING_OPTIONS,
    base: { type: "string", default: `http://127.0.0.1:${DEFAULT_PORT}/` },
    file: { type: "string", multiple: true, default: [] },
    encoding: { type: "string", multiple: true, default: [] },
    variant: { type: "string" },
    view: { type: "string" },
    job: { type: "string" },
    grain: { type: "string" },
    step: { type: "string" },
    project: { type: "string" },
  });
type Parsed = ReturnType<typeof parse>;

export async function link(args: string[]): Promise<number> {
  const parsed = parse(args);
  const { values, positionals } = parsed;
  if (!URL.canParse(values.base))
    throw new UsageError(`--base takes a whole URL, not "${values.base}"`);
  const mounts = values.file.map(mount);
  const encodings = parseEncodings(values.encoding, mounts);
  const program = programOf(parsed, encodings);
  const viewpoint = viewpointOf(values);
  const files = await linkedFiles(mounts, encodings);
  const project = { program, files, viewpoint };

  const say = (text: string) => console.error(`${positionals[0]}: ${text}`);
  for (const path of leftOnDisk(program.code + (program.variant ?? ""), files))
    say(`note: ${path} is left out. To send it, add --file ${path}=${path}.`);
  if (values.project !== undefined) {
    writeBytes(values.project, projectFileOf(project));
    say(`wrote ${values.project}. To open it, drop it on the page.`);
    return 0;
  }
  const url = linkIfShort(values.base, project);
  if (url === undefined) {
    say(
      `its files are too big for a link of ${formatCount(LONGEST_LINK)} characters. Write a project file instead, with --project OUT${PROJECT_EXTENSION}.`,
    );
    return 1;
  }
  console.log(url);
  return 0;
}

function programOf(
  { values, positionals }: Parsed,
  encodings: EncodingChoices,
): Program {
  const { language, source } = readProgram(positionals, encodings);
  const settings = parseSettings(values);
  if ((settings.kills?.length ?? 0) > MAX_KILLS)
    throw new UsageError(`a link holds at most ${MAX_KILLS} kills`);
  const other =
    values.variant === undefined
      ? undefined
      : readProgram([values.variant], encodings);
  if (other && other.language !== language)
    throw new UsageError("--variant takes a program in the same language");
  return { language, code: source, variant: other?.source, settings };
}

function viewpointOf(values: Parsed["values"]): Viewpoint {
  const { variant, job, step } = values;
  const view = oneOf("view", values.view, VIEW_IDS);
  const grain = oneOf("grain", values.grain, GRAIN_IDS);
  if (view === "compare" && variant === undefined)
    throw new UsageError("--view compare needs a --variant");
  const compares = variant !== undefined && (view ?? "compare") === "compare";
  if (compares && (job ?? step ?? grain) !== undefined)
    throw new UsageError(
      "--job, --grain and --step are for one run's picture. With --variant, add a --view such as flow",
    );
  if (step !== undefined && !/^(end|\d{1,9}(\.\d+)?)$/.test(step))
    throw new UsageError(
      `--step takes a number of steps or end, not "${step}"`,
    );
  return {
    view,
    grain,
    job: job === undefined ? job : wholeNumber("job", job, 0, 1_000_000),
    step: step === undefined || step === "end" ? step : Number(step),
  };
}

function oneOf<Choice extends string>(
  option: string,
  text: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((each) => each === text?.toLowerCase());
  if (text === undefined || choice) return choice;
  throw new UsageError(
    `--${option} takes one of ${choices.join(", ")}, not "${text}"`,
  );
}

function projectFileOf(project: Project): Uint8Array {
  try {
    return encodeProjectFile(project);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
