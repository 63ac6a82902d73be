import { useState } from "preact/hooks";
import type { ImportReport } from "../../protocol/types.js";
import { forUploads } from "../account/uploads.js";
import { Messages } from "../components/notice.js";
import { useDelayedEffect } from "../hooks/use-delayed-effect.js";
import { useNotice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { MOVIES } from "./follow-kinds.js";
import { Report } from "./import-report.js";
import type { Suggestion } from "./suggestions.js";
import { MANAGER_TEXTS } from "./texts.js";

const POLL_INTERVAL = 1000;

export function ImportPanel() {
  const { account, signal: unmounted } = useWidget();
  const t = useTexts(MANAGER_TEXTS);
  const notice = useNotice();
  const [report, setReport] = useState<ImportReport>();

  async function show(latest: ImportReport, hasJustRun?: unknown): Promise<void> {
    const { pending, added, already_followed } = latest;
    setReport(latest);
    notice.showStatus(
      pending
        ? t("lookingUp", pending)
        : `${t("imported", added)} ${t("alreadyFollowed", already_followed)}`,
    );
    if (!hasJustRun) return;
    await account.movies.load();
    if (added) account.update({}, "change");
  }

  // The server may be restarting, or have no report. Either way the last one stays.
  const refresh = (signal?: AbortSignal) =>
    account.client.interests.importReport({ signal }).then(
      (latest) => notice.run(() => show(latest, report?.pending && !latest.pending)),
      () => report && !signal?.aborted && setReport({ ...report }),
    );

  useDelayedEffect(
    (signal) => (!report || report.pending) && refresh(signal),
    report ? POLL_INTERVAL : 0,
    [report],
  );

  function onChange({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    // Emptied, so that the same file can be chosen again.
    currentTarget.value = "";
    if (!file) return;
    notice.run(async () => {
      notice.showStatus(t("loading"));
      await show(
        await forUploads(account.client).interests.import(file, { signal: unmounted }),
        true,
      );
    });
  }

  const choose = (film: Suggestion) =>
    notice.run(() => account.movies.add(MOVIES.targetOf(film)).then(() => refresh()));

  return (
    <>
      <label for="file">{t("importFile")}</label>
      <input part="input" id="file" type="file" onChange={onChange} />
      <Messages notice={notice} />
      {report && <Report report={report} onChoose={choose} />}
    </>
  );
}
