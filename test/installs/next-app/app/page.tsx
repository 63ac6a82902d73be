import { Films } from "./films";
import { Manager } from "./manager";

export default function Home() {
  return (
    <main style={{ display: "grid", gridTemplateColumns: "1fr 1fr" }}>
      <Films />
      <Manager />
    </main>
  );
}
