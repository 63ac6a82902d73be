import { filmFile, importFile, LARGE, SMALL } from "./catalogue.mjs";
import { inTurns, median, report, timed } from "./figures.mjs";
import { scratch } from "./processes.mjs";

export async function measureImport() {
  const importing = ({ movies }) => {
    const file = filmFile(movies);
    return (round) => timed(() => importFile(file, scratch(`import-${movies}-${round}.db`)));
  };
  const times = await inTurns(3, { small: importing(SMALL), large: importing(LARGE) });
  const [small, large] = Object.values(times).map((each) => median(each) / 1000);
  report("importing ten times the rows", large / small, {
    most: 12,
    detail: `${large.toFixed(1)} and ${small.toFixed(1)} s`,
  });
}
