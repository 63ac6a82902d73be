import Link from "next/link";
import type { ReactNode } from "react";

// Without an icon, the browser logs an error for /favicon.ico.
export const metadata = { title: "Film club", icons: "data:," };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Home</Link> <Link href="/about">About</Link> <Link href="/list">List</Link>
        </nav>
        {children}
      </body>
    </html>
  );
}
