import { offers } from "../../locales/en/widgets.js";
import { ownServicesFirst } from "../../protocol/services/own-services.js";
import { OFFER_KINDS } from "../../protocol/services/providers.js";
import type { MovieProviders } from "../../sdk/index.js";
import { useAccountState } from "../hooks/use-account.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { OutsideLink } from "./outside-link.js";

const MAX_NAMED_SERVICES = 2;

/** Shows the cheapest way to watch a film in one line, which links to all of its offers. */
export function Offers({ providers, tabIndex }: { providers: MovieProviders; tabIndex?: number }) {
  const { posters, language } = useWidget();
  const { user } = useAccountState();
  const t = useTexts(offers);
  const kind = OFFER_KINDS.find((each) => providers[each][0]);
  if (!kind) return null;
  const named = ownServicesFirst(providers[kind], user?.services).slice(0, MAX_NAMED_SERVICES);
  const names = named.map(({ name }) => name);
  const count = providers[kind].length - named.length;
  if (count) names.push(t("moreServices", { count }));
  const services = new Intl.ListFormat(language.translations?.language).format(names);
  return (
    <p part="offers">
      {posters &&
        named.map(
          ({ logo_url }) =>
            logo_url && <img src={logo_url} alt="" loading="lazy" referrerpolicy="no-referrer" />,
        )}
      <OutsideLink url={providers.link} tabIndex={tabIndex}>
        {t(`${kind}On`, { services })}
      </OutsideLink>
      <small>{t("justWatch")}</small>
    </p>
  );
}
