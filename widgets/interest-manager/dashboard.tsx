import type { RefObject } from "preact";
import { useState } from "preact/hooks";
import { manager } from "../../locales/en/manager.js";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { likelyCountry } from "../account/guest-region.js";
import { AlertNote } from "../components/alert-note.js";
import { Button } from "../components/button.js";
import { CountryNote } from "../components/country-note.js";
import { TmdbCredit } from "../components/tmdb-credit.js";
import { useAccountState } from "../hooks/use-account.js";
import { useCountryName } from "../hooks/use-country-name.js";
import type { Notice } from "../hooks/use-notice.js";
import { usePageUrl } from "../hooks/use-page-url.js";
import { useRegion } from "../hooks/use-region.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { MAX_SHORT_LIST_LENGTH } from "./film-order.js";
import { ImportPanel } from "./import-panel.js";
import { MoviesPanel } from "./movies-panel.js";
import { type Panel, Panels } from "./panels.js";
import { PeoplePanel } from "./people-panel.js";
import { RegionPanel } from "./region-panel.js";
import { ServicesPanel } from "./services-panel.js";
import { SharingPanel } from "./sharing-panel.js";
import { fetchSoonest, fromRecord, type Suggestion } from "./suggestions.js";
import { useDetails } from "./use-details.js";

interface Props {
  /** The notice that is shown under the movie field. */
  notice: Notice;
  draft: RefObject<string>;
  onLogOut(): void;
}

/** Matches the generated login of an account that was created from an email address alone. */
const GENERATED_LOGIN = /^reader-\d{8}$/;

/** The manager's view for a logged-in visitor. */
export function Dashboard({ notice, draft, onLogOut }: Props) {
  const { user, server, interests, personInterests } = useAccountState();
  const t = useTexts(manager);
  const widget = useWidget();
  const { signal } = widget;
  const pageUrl = usePageUrl();
  const countryName = useCountryName();
  const region = useRegion();
  const filmDetails = useDetails();
  const { details } = filmDetails;
  const [soonest, setSoonest] = useState<Suggestion[]>();
  const [wasImporting] = useState(user?.is_importing);
  const films = details?.films ?? [];
  const isLong = Math.max(films.length, interests.length) > MAX_SHORT_LIST_LENGTH;

  const suggestSoonest = () =>
    notice.run(async () => {
      const releases = await fetchSoonest(widget, signal, region);
      if (!releases.length) notice.showStatus(() => t("nothingUpcoming"));
      setSoonest(releases.map(({ movie }) => fromRecord(movie)));
    });

  const panels: Panel[] = [
    {
      name: "movies",
      hasContent: true,
      content: (
        <MoviesPanel notice={notice} draft={draft} offered={soonest} filmDetails={filmDetails} />
      ),
    },
  ];
  // A classic server has no user, and supports only the movies panel.
  if (user) {
    const shown = details?.shownRegion;
    const country = user.region ?? (widget.region ? null : shown);
    const likely = likelyCountry();
    const hasPeople = personInterests.length > 0;
    if (server?.has_providers)
      panels.push({
        name: "services",
        link: t(user.services?.length ? "services" : "fillServices"),
        content: <ServicesPanel user={user} country={user.region} />,
      });
    panels.push(
      {
        name: "people",
        link: t(hasPeople ? "people" : "fillPeople"),
        // Under a long film list, open people rows would put the other tools too many tab stops
        // away.
        hasContent: hasPeople && !isLong,
        content: <PeoplePanel />,
      },
      { name: "sharing", link: t("fillSharing"), content: <SharingPanel user={user} /> },
      { name: "import", link: t("fillImport"), hasContent: wasImporting, content: <ImportPanel /> },
      {
        name: "region",
        link:
          country && !widget.region
            ? t("changeRegion", { country: countryName(country) })
            : t("region"),
        content: <RegionPanel country={country} />,
      },
    );
    if (!user.region && country && likely && likely !== country)
      panels.push({
        name: "region",
        link: t("offerRegion", { country: countryName(likely) }),
        onLinkClick: () => notice.run(() => widget.account.saveRegion(likely)),
      });
    if (!isLong && !films.some(({ next }) => next))
      panels.push({ name: "upcoming", link: t("fillUpcoming"), onLinkClick: suggestSoonest });
  }
  // Alerts that were disabled after a failure have their own message.
  const wantsNote = interests.length + personInterests.length > 0 && !user?.has_ended_alerts;

  return (
    <>
      {user?.has_ended_alerts && (
        <div part="error">
          <span dir="auto">{t("alertsEnded")}</span>
          <a part="link" href={pageUrl("account")} target="_blank" rel="noopener">
            {t("mendAlerts")}
          </a>
        </div>
      )}
      <Panels panels={panels} />
      {widget.region && region !== "ALL" && (
        <p part="detail">{t("datesFor", { country: countryName(region ?? "") })}</p>
      )}
      <CountryNote shown={region} />
      {user && (
        <div part="item" class="account">
          <span part="detail" class="grow" translate={false}>
            {user.name ?? user.login.replace(GENERATED_LOGIN, "")}
          </span>
          <a part="link" href={pageUrl("account")} target="_blank" rel="noopener">
            {t("settings")}
          </a>
          <Button part="link" onClick={onLogOut}>
            {t("logOut")}
          </Button>
        </div>
      )}
      {wantsNote && <AlertNote />}
      {(user?.has_lookups || films.some(isFromTmdb)) && <TmdbCredit />}
    </>
  );
}
