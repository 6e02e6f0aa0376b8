import type { JSX } from "react";
import { Icon } from "../Icon";

export function DownloadButton(props: {
  name: string;
  onClick: () => void;
}): JSX.Element {
  const { name, onClick } = props;
  return (
    <button className="bare" aria-label={`Download ${name}`} onClick={onClick}>
      <Icon name="download" />
    </button>
  );
}
