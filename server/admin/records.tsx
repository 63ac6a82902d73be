import type { Movie, MovieFields, Person, PersonFields } from "../../protocol/types.js";
import { movieFields } from "../catalogue/movies.js";
import { personFields } from "../catalogue/people.js";
import { MOVIES, PEOPLE } from "../catalogue/resources.js";
import { Input } from "./forms.js";
import { saveRows } from "./movie-rows.js";
import { movieSections, pathAfterSave } from "./movie-sections.js";
import { recordPages } from "./record-pages.js";

export const moviePages = recordPages<Movie, MovieFields>({
  table: "movies",
  resource: MOVIES,
  schema: movieFields,
  imageLabel: "Poster",
  nameOf: ({ title }) => title,
  inputs: (form) => (
    <>
      <Input form={form} label="Title" name="title" dir="auto" required />
      <div class="inline">
        <Input form={form} label="Year" name="year" inputmode="numeric" size={5} />
        <Input form={form} label="Age rating" name="rating" size={7} />
        <Input form={form} label="Minutes" name="runtime" inputmode="numeric" size={4} />
        <Input form={form} label="IMDb id" name="imdb_id" size={10} />
        <Input form={form} label="TMDB id" name="tmdb_id" inputmode="numeric" size={8} />
      </div>
      <Input form={form} label="Description" name="description" rows={4} />
      <Input form={form} label="Trailer address" name="trailer_url" type="url" />
    </>
  ),
  parts: { show: movieSections, save: saveRows, pathAfterSave },
});

export const personPages = recordPages<Person, PersonFields>({
  table: "people",
  resource: PEOPLE,
  schema: personFields,
  imageLabel: "Portrait",
  nameOf: ({ name }) => name,
  inputs: (form) => (
    <>
      <Input form={form} label="Name" name="name" dir="auto" required />
      <Input form={form} label="Biography" name="biography" rows={4} />
    </>
  ),
});
