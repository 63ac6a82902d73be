import { differs } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { now, timestamps } from "../util/days.js";

export const TRANSLATED_FIELDS = ["title", "description", "trailer_url"] as const;
export type TranslatedField = (typeof TRANSLATED_FIELDS)[number];

export interface Translation extends Record<TranslatedField, string | null> {
  /** Language tag of one of the message catalogues. */
  language: string;
}

export const translationsOf = (db: Queries, movieId: number): Promise<Translation[]> =>
  db
    .selectFrom("translations")
    .select(["language", ...TRANSLATED_FIELDS])
    .where("movie_id", "=", movieId)
    .execute();

export const titlesIn = (translations: Translation[] = []): string[] =>
  translations.flatMap(({ title }) => title ?? []);

/**
 * Replaces a movie's translations, and returns whether a title or a trailer changed. Only changed
 * rows are written, because every write invalidates cached feeds.
 */
export async function replaceTranslations(
  db: Queries,
  movie_id: number,
  translations: Translation[],
): Promise<boolean> {
  const stored = await translationsOf(db, movie_id);
  let isInFeeds = false;
  for (const language of new Set([...stored, ...translations].map((each) => each.language))) {
    const [old, fresh] = [stored, translations].map((all) =>
      all.find((each) => each.language === language),
    );
    for (const field of ["title", "trailer_url"] as const)
      isInFeeds ||= (old?.[field] ?? null) !== (fresh?.[field] ?? null);
    if (!fresh) {
      await db
        .deleteFrom("translations")
        .where((eb) => eb.and({ movie_id, language }))
        .execute();
    } else if (!old || differs(old, fresh)) {
      await db
        .insertInto("translations")
        .values({ ...fresh, movie_id, ...timestamps() })
        .onConflict((conflict) =>
          conflict.columns(["movie_id", "language"]).doUpdateSet({ ...fresh, updated_at: now() }),
        )
        .execute();
    }
  }
  return isInFeeds;
}
