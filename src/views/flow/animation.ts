import { phaseAt, type Phase } from "./phases";
import type { Span } from "./schedule";

/** Shows the picture as it is at a time. It depends on nothing but that time. */
export type ShowAt = (time: number) => void;

type Node = { node(): SVGElement | null };

/** Everything in a drawing that changes with time. */
export class Animation {
  private readonly updates: ShowAt[] = [];

  readonly showAt: ShowAt = (time) => {
    for (const update of this.updates) update(time);
  };

  add(...updates: ShowAt[]): void {
    this.updates.push(...updates);
  }

  /** Keeps `data-phase` in step with the times when a part is at work. */
  track(node: Node, spans: Span[], onChange?: (phase: Phase) => void): void {
    const element = node.node()!;
    this.updates.push((time) => {
      const phase = phaseAt(spans, time);
      if (element.dataset.phase === phase) return;
      element.dataset.phase = phase;
      onChange?.(phase);
    });
  }

  toggle(node: Node, name: string, isOn: (time: number) => boolean): void {
    const { classList } = node.node()!;
    this.updates.push((time) => classList.toggle(name, isOn(time)));
  }
}
