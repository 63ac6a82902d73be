import { isStateOf } from "../../protocol/releases/film-state.js";
import { Button } from "../components/button.js";
import { unlessDoubleClick } from "../components/double-click.js";
import { FilmLinks } from "../components/film-links.js";
import { Poster } from "../components/poster.js";
import { usePageUrl } from "../hooks/use-page-url.js";
import { useTexts } from "../hooks/use-texts.js";
import type { Row } from "./listing.js";

interface Props {
  row: Row;
  /** The row's day or days, formatted. */
  date: string;
  hasPosterBox: boolean;
  isFollowed: boolean;
  onToggle(): void;
  onOpen(): void;
}

export function ReleaseRow({ row, date, hasPosterBox, isFollowed, onToggle, onOpen }: Props) {
  const pageUrl = usePageUrl();
  const t = useTexts();
  const { day, movieId, title, year, poster, state, runtime, trailer } = row;
  const action = isFollowed ? "unfollow" : "follow";
  return (
    <div part="item">
      {hasPosterBox && <Poster url={poster} />}
      <div class="grow">
        <a part="title" href={pageUrl(`movies/${movieId}`)} translate={false} onClick={onOpen}>
          <bdi>{title}</bdi>
        </a>
        <span class="year">{year ? ` ${year}` : ""}</span>
        <div class="when">
          <span part="detail">
            <time dateTime={day}>{date}</time>
            <span>{" · "}</span>
            <span class="format">{t.format(row)}</span>
          </span>
          {isStateOf(state, day) && <span part="state">{state.text}</span>}
        </div>
        <div class="tools">
          <FilmLinks runtime={runtime} trailer={trailer} release={row} />
        </div>
      </div>
      <Button
        class={isFollowed ? "on" : ""}
        aria-label={t.control(action, title)}
        onClick={unlessDoubleClick(onToggle)}
      >
        {t(action)}
      </Button>
    </div>
  );
}
