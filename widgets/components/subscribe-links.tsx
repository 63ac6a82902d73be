import { subscriptionUrls } from "../../protocol/releases/calendar-links.js";
import { useTexts } from "../hooks/use-texts.js";

interface Props {
  url: string;
  /** The calendar's name. */
  name: string;
  /** The text of the link for the device's own calendar app. */
  label: string;
  part?: "link" | "button";
}

/** The links that subscribe to a calendar. */
export function SubscribeLinks({ url, name, label, part = "link" }: Props) {
  const t = useTexts();
  const { webcal, google, outlook } = subscriptionUrls(url, name);
  return (
    <>
      <a part={part} href={webcal}>
        {label}
      </a>
      <a part={part} href={google} target="_blank" rel="noopener">
        {t("subscribeGoogle")}
      </a>
      <a part={part} href={outlook} target="_blank" rel="noopener">
        {t("subscribeOutlook")}
      </a>
    </>
  );
}
