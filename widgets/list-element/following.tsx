// Entry point of /widgets/list-follow.js. It gives the list's buttons the follow button's behaviour.

import { useLayoutEffect, useState } from "preact/hooks";
import { list as listTexts } from "../../locales/en/widgets.js";
import type { RowFilm } from "../../protocol/release-list/element-list.js";
import { tmdbUrl } from "../../protocol/titles/film-url.js";
import { AfterFollow } from "../components/after-follow.js";
import { Messages } from "../components/notice.js";
import { PopupLogin } from "../components/popup-login.js";
import { renderWidget } from "../element/render-widget.js";
import { useAccountState } from "../hooks/use-account.js";
import { type Film, type Target, useFollowing } from "../hooks/use-following.js";
import { useNotice } from "../hooks/use-notice.js";
import { useRegion } from "../hooks/use-region.js";
import { useSession } from "../hooks/use-session.js";
import { useTexts } from "../hooks/use-texts.js";
import { useWidget } from "../hooks/use-widget.js";
import type { Control, DrawnList, ListFollowing } from "./contract.js";
import styles from "./panel.css";
import { createPanel, type Panel } from "./panel.js";

const targetOf = ({ movie_id, tmdb_id }: RowFilm): Target => ({
  film: movie_id ?? tmdbUrl(tmdb_id ?? 0),
  tmdb_id,
});

/** A film that was not stored when the login began may have a movie id by now. */
const isSame = (film: Film, { movie_id, tmdb_id }: RowFilm): boolean =>
  film === movie_id || film === tmdbUrl(tmdb_id ?? 0);

const hasFilm = (film: Film, { films }: Control): boolean => films.some((own) => isSame(film, own));

interface Props {
  list: DrawnList;
  panel: Panel;
  initialControls: Control[];
  /** Receives the functions through which the list reaches this component. */
  actions: Omit<ListFollowing, "stop">;
}

function ListPanel({ list, panel, initialControls, actions }: Props) {
  const { translations } = useWidget().language;
  const { interests } = useAccountState();
  const t = useTexts(listTexts);
  const region = useRegion();
  const notice = useNotice();
  useSession(notice);
  const [controls, setControls] = useState(initialControls);
  const [pressedIndex, setPressedIndex] = useState(-1);
  const following = useFollowing({
    notice,
    announce: notice.showStatus,
    shouldResume: (film) => controls.some((control) => hasFilm(film, control)),
    onResume(films) {
      const index = controls.findIndex((control) => films.every((film) => hasFilm(film, control)));
      setPressedIndex(index);
      // A login redirect returns to the top of the page, so scroll back to the button.
      controls[index]?.button.scrollIntoView({ block: "center" });
      controls[index]?.button.focus({ preventScroll: true });
    },
  });
  const filmsOf = ({ films }: Control): Film[] => films.map((film) => targetOf(film).film);
  const pressed = controls[pressedIndex];
  const isAsking =
    !!pressed && !!following.pressed?.reminder && following.wasPressed(filmsOf(pressed));

  actions.show = setControls;
  actions.press = (control) => {
    setPressedIndex(controls.indexOf(control));
    const targets = control.films.map(targetOf);
    if (control.title === undefined) following.followAll(targets);
    else if (targets[0]) following.toggle(targets[0]);
  };

  // The list has drawn the buttons, so they are updated in place.
  useLayoutEffect(() => {
    for (const control of translations ? controls : []) {
      const { button, title } = control;
      const isFollowed = filmsOf(control).every(following.isFollowed);
      const action = isFollowed ? "unfollow" : "follow";
      button.classList.toggle("on", isFollowed);
      button.ariaExpanded = isAsking && control === pressed ? "true" : null;
      const text = t(title !== undefined ? action : isFollowed ? "followingAll" : "followAll");
      // Replacing the text node under the pointer would make Safari drop the click.
      if (button.textContent !== text) button.textContent = text;
      if (title !== undefined) button.ariaLabel = t.control(action, title);
    }
  });

  useLayoutEffect(() => list.showRegion(region), [region]);

  // Following a film that only TMDB had, here or in another widget, gives it a movie id.
  const hasUnstored = controls.some(({ films }) => films.some(({ movie_id }) => !movie_id));
  const newestId = interests[0]?.id;
  useLayoutEffect(() => {
    if (hasUnstored && newestId && !following.isBusy) list.reload();
  }, [newestId, following.isBusy]);

  return (
    <>
      <PanelPlace panel={panel} controls={controls} pressed={pressed} />
      {pressed && (
        <>
          <AfterFollow
            films={filmsOf(pressed)}
            isOut={pressed.films.every(({ isOut }) => isOut)}
            following={following}
          />
          <PopupLogin />
        </>
      )}
      <Messages notice={notice} />
    </>
  );
}

/** Moves the panel. As the first child, it does so before the form takes the focus. */
function PanelPlace({
  panel,
  controls,
  pressed,
}: {
  panel: Panel;
  controls: Control[];
  pressed?: Control;
}) {
  useLayoutEffect(() => panel.moveTo(pressed?.button), [controls, pressed]);
  return null;
}

export function startFollowing(list: DrawnList, controls: Control[]): ListFollowing {
  const actions = { show() {}, press() {} } as Props["actions"];
  const panel = createPanel(list.root);
  const Component = () => (
    <ListPanel list={list} panel={panel} initialControls={controls} actions={actions} />
  );
  const stop = renderWidget({ styles, Component }, panel.host, list.options);
  return Object.assign(actions, { stop });
}
