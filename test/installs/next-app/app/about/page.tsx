import { Films } from "../films";

// This page is rendered for each request, while the home page is rendered at build time.
export const dynamic = "force-dynamic";

export default function About() {
  return (
    <main>
      <h1>About the club</h1>
      <Films />
    </main>
  );
}
