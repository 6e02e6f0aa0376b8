import type { JSX } from "react";
import { film } from "../../views/export/film";
import { framesOf } from "../../views/export/frames";
import { scaleWithin } from "../../views/export/raster";
import { Sheet } from "../../views/export/sheet";
import { pause } from "../state/player";
import { openDialog } from "./dialog";
import { download } from "./download";
import { movingSubject, remarkOn } from "./subject";

const GIF_BOUNDS = { scale: 1.25, side: 2400, pixels: 1_600_000 };

export async function perform(): Promise<void> {
  const subject = movingSubject();
  pause();
  const frames = framesOf(subject.duration, subject.speed);
  const sheet = new Sheet(subject.panels);
  const scale = scaleWithin(sheet, GIF_BOUNDS);
  const progress = (done: number) => (
    <Progress done={done} all={frames.length} />
  );
  const { show, close, signal } = openDialog("Making the GIF", progress(0));
  try {
    const onFrame = (done: number) => show(progress(done));
    const gif = await film(sheet, frames, scale, { signal, onFrame });
    const file = `${subject.name}.gif`;
    download(file, gif);
    remarkOn(file, subject, scale);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    sheet.remove();
    close();
  }
}

function Progress({ done, all }: { done: number; all: number }): JSX.Element {
  return (
    <>
      <progress aria-label="Frames drawn" value={done} max={all} />
      <div className="buttons">
        <span>
          Frame {done} of {all}
        </span>
        <button>Cancel</button>
      </div>
    </>
  );
}
