import { useState, type FormEvent, type JSX, type ReactNode } from "react";
import type { InputFile } from "../../project/input-files";
import { useFiles } from "../state/file-list";

interface Props {
  name: string;
  /** What the button says. */
  verb: string;
  faultOf(name: string, files: InputFile[]): string | undefined;
  onChange(name: string): void;
  onSubmit(name: string): void;
  onClose(): void;
  /** The form's other fields. One of them has the focus, if there are any. */
  children?: ReactNode;
}

/** For a control that is about to go, so that the keyboard keeps its place. */
export function focusPanel(inside: Element): void {
  inside.closest<HTMLElement>("[role=tabpanel]")?.focus();
}

/** Asks for a file's name. */
export function NameForm(props: Props): JSX.Element {
  const { name, verb, faultOf, onChange, onSubmit, onClose, children } = props;
  const [fault, setFault] = useState<string>();
  const close = ({ currentTarget }: FormEvent) => {
    focusPanel(currentTarget);
    onClose();
  };
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const wanted = name.trim().normalize();
    const found = faultOf(wanted, useFiles.getState().files);
    setFault(found);
    if (found) return;
    onSubmit(wanted);
    close(event);
  };
  return (
    <form className="name-form" onSubmit={submit}>
      {children}
      <div className="file-tools">
        <label>
          Name
          <input
            value={name}
            autoFocus={!children}
            spellCheck={false}
            aria-invalid={fault !== undefined}
            onChange={({ target }) => onChange(target.value)}
          />
        </label>
        <button className="small primary">{verb}</button>
        <button className="small" type="button" onClick={close}>
          Cancel
        </button>
      </div>
      {fault && <p role="alert">{fault}</p>}
    </form>
  );
}
