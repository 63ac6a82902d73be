export const FOLLOW_TEXTS = {
  noDate: "No date announced",
  unknownMovie: "There is no such movie as “{title}”.",
  ambiguousMovie: "“{title}” fits several movies. Add its year.",
};

export type FollowTexts = typeof FOLLOW_TEXTS;
