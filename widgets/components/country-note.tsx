import { isRegion } from "../../protocol/language/regions.js";
import { useAccountState } from "../hooks/use-account.js";
import { useCountryName } from "../hooks/use-country-name.js";
import { useNotice } from "../hooks/use-notice.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import { Button } from "./button.js";
import { Alert } from "./notice.js";

/** Says which dates apply, and offers the change, if the user was shown another country's. */
export function CountryNote({ shown }: { shown: string | undefined }) {
  const { account } = useWidget();
  const own = useAccountState().user?.region;
  const t = useTexts();
  const countryName = useCountryName();
  const notice = useNotice();
  if (!own || !shown || own === shown || !isRegion(shown)) return null;
  return (
    <>
      <p part="note">
        <span>{`${t("otherCountry", { country: countryName(own) })} `}</span>
        <Button part="link" onClick={() => notice.run(() => account.saveRegion(shown))}>
          {t("useCountry", { country: countryName(shown) })}
        </Button>
      </p>
      <Alert notice={notice} />
    </>
  );
}
