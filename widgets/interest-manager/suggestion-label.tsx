import { manager } from "../../locales/en/manager.js";
import { Poster } from "../components/poster.js";
import { Title } from "../components/title.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import type { Suggestion } from "./suggestions.js";

/** A film's title and year, or a person's name with their job and a film. */
export function SuggestionName({ job, knownFor, ...titled }: Suggestion) {
  const t = useTexts(manager);
  const about = [job === "director" || job === "actor" ? t(job) : job, knownFor].filter(Boolean);
  return (
    <>
      <Title {...titled} />
      {about[0] && <small>{` ${about.join(" · ")}`}</small>}
    </>
  );
}

export function SuggestionLabel(suggestion: Suggestion) {
  return (
    <>
      {useWidget().posters && <Poster url={suggestion.image} />}
      <SuggestionName {...suggestion} />
    </>
  );
}
