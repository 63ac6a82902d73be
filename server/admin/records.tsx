import type { Movie, MovieFields, Person, PersonFields } from "../../protocol/types.js";
import { blockMovie } from "../catalogue/deleted-movies.js";
import { movieFields } from "../catalogue/movies.js";
import { personFields } from "../catalogue/people.js";
import { MOVIES, PEOPLE } from "../catalogue/resources.js";
import { Checkbox } from "../http/components.js";
import { TrackedInput } from "./forms.js";
import { saveRows } from "./movie-rows.js";
import { movieSections, pathAfterSave } from "./movie-sections.js";
import { recordPages } from "./record-pages.js";

export const moviePages = recordPages<Movie, MovieFields>({
  table: "movies",
  resource: MOVIES,
  schema: movieFields,
  imageLabel: "Poster",
  mergeLabel: "Merge it into another movie",
  nameOf: ({ title }) => title,
  inputs: (form) => (
    <>
      <TrackedInput form={form} label="Title" name="title" dir="auto" required />
      <div class="inline">
        <TrackedInput form={form} label="Year" name="year" inputmode="numeric" size={5} />
        <TrackedInput form={form} label="Age rating" name="rating" size={7} />
        <TrackedInput form={form} label="Minutes" name="runtime" inputmode="numeric" size={4} />
        <TrackedInput form={form} label="IMDb id" name="imdb_id" size={10} />
        <TrackedInput form={form} label="TMDB id" name="tmdb_id" inputmode="numeric" size={8} />
      </div>
      <TrackedInput form={form} label="Description" name="description" rows={4} />
      <TrackedInput form={form} label="Trailer address" name="trailer_url" type="url" />
    </>
  ),
  parts: { show: movieSections, save: saveRows, pathAfterSave },
  deletion: {
    options: (
      <>
        <p>
          <Checkbox label="Don't add it again" name="block" checked />
        </p>
        <p class="quiet">Imports and the sync then skip this movie, until you add it by hand.</p>
      </>
    ),
    async apply(db, c, movie) {
      if (c.var.body.get("block")) await blockMovie(db, movie);
    },
  },
});

export const personPages = recordPages<Person, PersonFields>({
  table: "people",
  resource: PEOPLE,
  schema: personFields,
  imageLabel: "Portrait",
  mergeLabel: "Merge into another person",
  nameOf: ({ name }) => name,
  inputs: (form) => (
    <>
      <TrackedInput form={form} label="Name" name="name" dir="auto" required />
      <TrackedInput form={form} label="Biography" name="biography" rows={4} />
    </>
  ),
});
