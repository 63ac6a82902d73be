import { useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import type { ImportReport } from "../../protocol/types.js";
import { isObject } from "../../protocol/util/json.js";
import { MovieListError } from "../../sdk/index.js";
import { forUploads } from "../account/uploads.js";
import { Messages } from "../components/notice.js";
import { useDelayedEffect } from "../hooks/use-delayed-effect.js";
import { isOverLimit, useNotice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { MOVIES } from "./follow-kinds.js";
import { Report } from "./import-report.js";
import type { Suggestion } from "./suggestions.js";

const POLL_INTERVAL_MS = 1000;

const FILE_ERROR_TEXTS = new Map<
  unknown,
  `file${"Empty" | "NoTitle" | "TooLong" | "Encoding" | "Type"}`
>([
  ["file_empty", "fileEmpty"],
  ["no_title", "fileNoTitle"],
  ["too_many_rows", "fileTooLong"],
  ["file_encoding", "fileEncoding"],
  ["file_type", "fileType"],
]);

export function ImportPanel() {
  const { account, signal: unmounted } = useWidget();
  const t = useTexts(manager);
  const notice = useNotice();
  const [report, setReport] = useState<ImportReport>();

  async function show(latest: ImportReport, hasJustRun?: unknown): Promise<void> {
    const { pending, added, already_followed } = latest;
    setReport(latest);
    notice.showStatus(() =>
      pending
        ? t("lookingUp", { count: pending })
        : `${t("imported", { count: added })} ${t("alreadyFollowed", { count: already_followed })}`,
    );
    if (!hasJustRun) return;
    await account.movies.load();
    if (added) account.update({}, "change");
  }

  // On failure, keep the last report and poll again: the server may be restarting, or have no
  // report.
  const refresh = (signal?: AbortSignal) =>
    account.client.interests.importReport({ signal }).then(
      (latest) => notice.run(() => show(latest, report?.pending && !latest.pending)),
      () => report && !signal?.aborted && setReport({ ...report }),
    );

  useDelayedEffect(
    (signal) => (!report || report.pending) && refresh(signal),
    report ? POLL_INTERVAL_MS : 0,
    [report],
  );

  function describeFileError({ body, status }: MovieListError): string {
    const { code, line } = isObject(body) ? body : {};
    if (code === "file_damaged" && typeof line === "number") return t("fileDamagedAt", { line });
    return t(FILE_ERROR_TEXTS.get(code) ?? (status === 413 ? "fileTooLarge" : "fileDamaged"));
  }

  function onChange({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    // Clear the input, so that the same file can be chosen again.
    currentTarget.value = "";
    if (!file) return;
    notice.run(async () => {
      notice.showStatus(() => t("loading"));
      try {
        await show(
          await forUploads(account.client).interests.import(file, { signal: unmounted }),
          true,
        );
      } catch (error) {
        if (!(error instanceof MovieListError && error.kind === "invalid" && !isOverLimit(error)))
          throw error;
        notice.showError(() => describeFileError(error));
      }
    });
  }

  const choose = (film: Suggestion) =>
    notice.run(() => MOVIES.add(account, film).then(() => refresh()));

  return (
    <>
      <label for="file">{t("importFile")}</label>
      <input part="input" id="file" type="file" onChange={onChange} />
      <Messages notice={notice} />
      {report && <Report report={report} notice={notice} onChoose={choose} />}
    </>
  );
}
