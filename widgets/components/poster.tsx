/** A fixed-size poster box, so that the layout doesn't shift if the image is loading or missing. */
export function Poster({ url }: { url?: string | null }) {
  return (
    <div part="poster">
      {url && <img src={url} alt="" loading="lazy" referrerpolicy="no-referrer" />}
    </div>
  );
}
