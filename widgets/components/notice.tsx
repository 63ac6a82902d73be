import type { Action, Notice } from "../hooks/use-notice.js";
import { Button } from "./button.js";

function Actions({ actions, part }: { actions?: Action[]; part: "button" | "link" }) {
  return actions?.map(({ label, onClick }) => (
    <Button part={part} onClick={onClick}>
      {label()}
    </Button>
  ));
}

/** Shows only a notice's error. */
export function Alert({ notice: { error } }: { notice: Pick<Notice, "error"> }) {
  return (
    error && (
      <div part="error" role="alert">
        <span dir="auto">{error.text()}</span>
        <Actions actions={error.actions} part="button" />
      </div>
    )
  );
}

/** Shows a notice's error and its status line. */
export function Messages({ notice }: { notice: Notice }) {
  return (
    <>
      <Alert notice={notice} />
      <div part="status">
        <span role="status" dir="auto">
          {notice.status?.text() ?? ""}
        </span>
        <Actions actions={notice.status?.actions} part="link" />
      </div>
    </>
  );
}
