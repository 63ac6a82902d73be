/** Messages for logging in with an emailed code. */
export const codes = {
  send: "Email me a code",
  orPassword: "Or use a password",
  onItsWay:
    "If an account has confirmed {address}, a code is on its way. Type it here within {validMinutes}.",
  code: "Code",
  continue: "Continue",
  startOver: "No code? Check the address and ask again",
  chooseTitle: "Choose an account",
  choose: "Several accounts have this address. Reminders go to the first.",

  sent: "A code is on its way to {address}. It is good for one change, within {validMinutes}.",
  needed: "This takes a fresh code.",
  addPasswordTitle: "Add a password",
  addPasswordOffer: "You log in with a code, and need no password.",
  passwordAdded:
    "Your password is set. To use it, type your address as the username. Your old secret links no longer work.",
  newAddressWaits:
    "Open the link that we sent to {address}. Until then, your present address stays in use.",
  yourUsername: "This account has no address now. Its username is {login}.",

  mailSubject: "Your code for {server}",
  mailHeading: "Your code",
  mailWhyLogin:
    "To log in, type this code on {site}, in the browser where you asked for it. It works once, within {validMinutes}. Give it to nobody.",
  mailWhyChange:
    "This code lets you change your address, add a password or delete your account on {site}. It works once, within {validMinutes}. Give it to nobody.",
  mailOtherwiseLogin: "If you did not ask for it, do nothing. Nobody gets in without the code.",
  mailOtherwiseChange:
    "If you did not ask for it, someone else is logged in to your account. Choose “Forgot your password?” on the login page to log them out.",
} as const;
