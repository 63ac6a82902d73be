/** Messages for a film page's streaming offers, and for choosing services on the account page. */
export const services = {
  whereToWatch: "Where to watch: {country}",
  stream: "Stream",
  rent: "Rent",
  buy: "Buy",
  own: "you have it",
  allOffers: "See these offers on TMDB",
  credit: "Offers from {source}",
  choose: "Choose your streaming services",

  heading: "Your streaming services",
  effect: "When one of your movies arrives on a service that you tick, it is in your news.",
  legend: "Services: {country}",
  others: { one: "{count} more service", other: "{count} more services" },
  save: "Save services",
  saved: "Your services are saved.",
} as const;
