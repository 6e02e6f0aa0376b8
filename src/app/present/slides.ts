import { create } from "zustand";
import type { LessonPlace } from "../../project/place";
import type { Selection } from "../../trace/selection";
import { seekBoth } from "../compare/clock";
import { movePlayerTo } from "../lineage/visit";
import { goTo } from "../state/navigation";
import { usePlace } from "../state/place";
import { moveTo, usePlayer } from "../state/player";
import { useRun, useRunState } from "../state/run";
import { select, useSelection } from "../state/selection";
import { canStep, step, type Direction } from "../state/stepping";
import { useView } from "../state/view";
import { glideBoth } from "./glide-both";
import { hasPicture, neighbourOf } from "./running-order";

export const useSlide = create(() => ({
  /** The whole program, and its lesson's text, stand in the picture's place. */
  showsCard: false,
  isBlank: false,
}));

/** The address of the lesson's step that was last presented. */
let opened: string | undefined;

/** A lesson's step opens on its card, unless the speaker is only coming back to it. */
export function openOn(place: string | undefined): void {
  useSlide.setState({ isBlank: false });
  if (place !== opened) showCard(currentLesson() !== undefined);
  opened = place;
}

/** Gives a way to stop. */
export function followSlides(): () => void {
  const subscriptions = [
    // A lesson's program may still be running when its card is turned.
    useRun.subscribe(({ trace, bookmark }, before) => {
      if (trace !== before.trace && !bookmark && currentLesson())
        TIMELINE.toStart();
    }),
    useView.subscribe((_, before) => {
      const isStage = useSelection.getState().selection?.kind === "stage";
      if (before.view === "Lineage" && isStage) select();
    }),
  ];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}

export function showCard(showsCard: boolean): void {
  useSlide.setState({ showsCard });
}

/** How a view is gone through. */
interface Walk {
  /** False if there was nowhere to go. */
  step(direction: Direction): boolean;
  toStart(): void;
  toEnd(): void;
}

const TIMELINE: Walk = {
  step(direction) {
    const { scene, time, heading } = usePlayer.getState();
    const isOnItsWay = heading !== undefined;
    const can = canStep({ scene, time: heading ?? time }, direction);
    step(direction);
    return can || isOnItsWay;
  },
  toStart: () => moveToJob(0, 0),
  toEnd: () => moveToJob(-1, Infinity),
};

function moveToJob(index: number, time: number): void {
  const jobs = useRun.getState().trace?.jobs ?? [];
  const job = jobs.filter(({ stages }) => stages.length > 0).at(index);
  if (job) moveTo({ job: job.id, grain: usePlayer.getState().grain, time });
}

const COMPARISON: Walk = {
  step: glideBoth,
  toStart: () => seekBoth(0),
  toEnd: () => seekBoth(Infinity),
};

/** The lineage has no clock, so its stages are lit one after another. */
const LINEAGE: Walk = {
  step(direction) {
    const { selection } = useSelection.getState();
    const current = selection?.kind === "stage" ? selection.stage : -1;
    const stages = stagesInOrder();
    const next = stages.indexOf(current) + direction;
    if (next < -1 || next >= stages.length) return false;
    showStage(stages[next]);
    return true;
  },
  toStart: () => select(),
  toEnd: () => showStage(stagesInOrder().at(-1)),
};

function stagesInOrder(): number[] {
  const jobs = useRun.getState().trace?.jobs ?? [];
  return [
    ...new Set(jobs.flatMap(({ stages }) => stages.toSorted((a, b) => a - b))),
  ];
}

function showStage(stage: number | undefined): void {
  if (stage === undefined) return select();
  const selection: Selection = { kind: "stage", stage };
  select(selection);
  movePlayerTo(useRun.getState().trace!, selection);
}

export function currentWalk(): Walk {
  const { view } = useView.getState();
  if (view === "Compare") return COMPARISON;
  return view === "Lineage" ? LINEAGE : TIMELINE;
}

function currentLesson(): LessonPlace | undefined {
  const { place } = usePlace.getState();
  return place && "lesson" in place ? place : undefined;
}

/** What one press of the clicker does. */
export function advance(direction: Direction): void {
  const lesson = currentLesson();
  if (!useSlide.getState().showsCard) {
    const isRunning = useRunState.getState() === "running";
    if (isRunning || currentWalk().step(direction) || !lesson) return;
    return direction > 0 ? void turn(lesson, 1) : showCard(true);
  }
  if (lesson?.step === "predict" && direction > 0) return reveal();
  if (lesson && (direction < 0 || !hasPicture(lesson.step)))
    return void turn(lesson, direction);
  showCard(false);
  if (lesson) currentWalk().toStart();
}

/** By the question's own button, which knows what the class chose. */
function reveal(): void {
  document
    .querySelector<HTMLElement>(".presenter .lesson-foot > button:last-child")
    ?.click();
}

async function turn(from: LessonPlace, direction: Direction): Promise<void> {
  const { LESSONS } = await import("../../lessons/lessons");
  const course = LESSONS.map(({ id }) => id);
  const next = neighbourOf(from, direction, course);
  if (next) goTo(next);
}
