import { Form } from "../http/components.js";
import { useTranslator } from "../http/language.js";

interface Props {
  to: string;
  /** The film's title or the person's name. */
  name: string;
  isFollowed?: boolean;
  /** Path to redirect to afterwards. Defaults to the page of the followed film or person. */
  returnTo?: string;
  /** TMDB id of a film or person that is not in the catalogue yet. */
  tmdbId?: number | null;
}

export function RowFollowButton({ to, name, isFollowed, returnTo, tmdbId }: Props) {
  const t = useTranslator();
  return (
    <Form to={to} class="row-follow">
      {isFollowed && <input type="hidden" name="_method" value="delete" />}
      {returnTo && <input type="hidden" name="return_to" value={returnTo} />}
      {tmdbId && <input type="hidden" name="tmdb_id" value={tmdbId} />}
      <button
        type="submit"
        class={isFollowed ? "followed" : undefined}
        aria-label={t(isFollowed ? "browse.unfollowNamed" : "browse.followNamed", { name })}
      >
        {t(isFollowed ? "accounts.unfollow" : "accounts.follow")}
      </button>
    </Form>
  );
}
