const ids = new Map();

/** One of TMDB's providers, from its name or from `{ id, name }`. A name always gets the same id. */
export function tmdbProvider(given, display_priority = 0) {
  const { name, id = ids.get(name) ?? 1000 + ids.size } = given.name ? given : { name: given };
  if (!given.id) ids.set(name, id);
  return { logo_path: `/logo-${id}.jpg`, provider_id: id, provider_name: name, display_priority };
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A film's `watch/providers`, from its `offers`, as in `{ US: { flatrate: ["Netflix"], rent: [] } }`. */
export const watchProviders = ({ id, offers = {} }) =>
  offers === null
    ? undefined
    : {
        results: mapValues(offers, (kinds, region) => ({
          link: `https://www.themoviedb.org/movie/${id}/watch?locale=${region}`,
          ...mapValues(kinds, (names) => names.map(tmdbProvider)),
        })),
      };
