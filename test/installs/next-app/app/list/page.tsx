import type {} from "movielist/widgets";

export default function ListPost() {
  return (
    <main>
      <h1>Two to see</h1>
      <movielist-releases site={process.env.NEXT_PUBLIC_MOVIELIST_SITE} follow>
        <ol>
          <li>Metropolis</li>
          <li>Dune (1984)</li>
        </ol>
      </movielist-releases>
    </main>
  );
}
