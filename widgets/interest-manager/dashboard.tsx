import type { RefObject } from "preact";
import { useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { isFromTmdb } from "../../protocol/release-script.js";
import { likelyCountry } from "../account/guest-region.js";
import { Button } from "../components/button.js";
import { Alert } from "../components/notice.js";
import { TmdbCredit } from "../components/tmdb-credit.js";
import { useAccountState } from "../hooks/use-account.js";
import { useCountryName } from "../hooks/use-country-name.js";
import { type Notice, useNotice } from "../hooks/use-notice.js";
import { usePageAddress } from "../hooks/use-page-address.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { DatedList } from "./dated-list.js";
import { ImportPanel } from "./import-panel.js";
import { MoviesPanel } from "./movies-panel.js";
import { type Panel, Panels } from "./panels.js";
import { PeoplePanel } from "./people-panel.js";
import { RegionPanel } from "./region-panel.js";
import { SharingPanel } from "./sharing-panel.js";
import { fetchSoonest, type Suggestion } from "./suggestions.js";
import { useDetails } from "./use-details.js";

interface Props {
  /** Shown under the movie field. */
  notice: Notice;
  draft: RefObject<string>;
  onLogOut(): void;
}

/** What a visitor sees while logged in. */
export function Dashboard({ notice, draft, onLogOut }: Props) {
  const { user, personInterests } = useAccountState();
  const t = useTexts(manager);
  const widget = useWidget();
  const { signal } = widget;
  const pageAt = usePageAddress();
  const countryName = useCountryName();
  const region = useRegion();
  const loadingNotice = useNotice();
  const { news, ...upcoming } = useDetails(loadingNotice);
  const [soonest, setSoonest] = useState<Suggestion[]>();
  const [wasImporting] = useState(user?.is_importing);

  const suggestSoonest = () =>
    notice.run(async () => {
      const movies = await fetchSoonest(widget, signal, region);
      if (!movies.length) notice.showStatus(() => t("nothingUpcoming"));
      setSoonest(movies);
    });

  const panels: Panel[] = [
    {
      name: "movies",
      hasContent: true,
      content: <MoviesPanel notice={notice} draft={draft} offered={soonest} upcoming={upcoming} />,
    },
  ];
  if (news[0]) panels.push({ name: "news", hasContent: true, content: <DatedList items={news} /> });
  // A classic server has no user, and nothing but the movies.
  if (user) {
    const country = user.region ?? likelyCountry();
    panels.push(
      {
        name: "upcoming",
        link: t("fillUpcoming"),
        onLinkClick: suggestSoonest,
        hasContent: upcoming.releases.length > 0,
        content: <DatedList items={upcoming.releases.map((release) => ({ release }))} />,
      },
      {
        name: "people",
        link: t("fillPeople"),
        hasContent: personInterests.length > 0,
        content: <PeoplePanel />,
      },
      {
        name: "sharing",
        link: t("fillSharing"),
        hasContent: user.public,
        content: <SharingPanel user={user} />,
      },
      { name: "import", link: t("fillImport"), hasContent: wasImporting, content: <ImportPanel /> },
      {
        name: "region",
        link:
          country &&
          t(user.region ? "changeRegion" : "offerRegion", { country: countryName(country) }),
        content: <RegionPanel user={user} />,
      },
    );
  }

  return (
    <>
      {user?.has_ended_alerts && (
        <div part="error">
          <span dir="auto">{t("alertsEnded")}</span>
          <a part="link" href={pageAt("account")} target="_blank" rel="noopener">
            {t("mendAlerts")}
          </a>
        </div>
      )}
      <Panels panels={panels} />
      <Alert notice={loadingNotice} />
      {(user?.has_lookups || upcoming.releases.some(isFromTmdb)) && <TmdbCredit />}
      {user && (
        <div part="item">
          <span part="detail" class="grow" translate={false}>
            {user.login}
          </span>
          <a part="link" href={pageAt("account")} target="_blank" rel="noopener">
            {t("settings")}
          </a>
          <Button part="link" onClick={onLogOut}>
            {t("logOut")}
          </Button>
        </div>
      )}
    </>
  );
}
