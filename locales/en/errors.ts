/** Error messages for pages and forms. The keys are the codes in server/errors/reason.ts. */
export const errors = {
  // The headings of error pages, by HTTP status.
  title_400: "This request can't be read",
  title_401: "You are not logged in",
  title_403: "You may not do that",
  title_404: "This page was not found",
  title_405: "That can't be done here",
  title_413: "That is too large",
  title_415: "This format can't be read",
  title_422: "That was not accepted",
  title_429: "Please wait a little",
  title_500: "Something went wrong",
  title_503: "The server is unavailable",
  title_other: "Error",
  go_home: "Go to the home page",

  // Fallbacks for errors that have no specific message, by HTTP status.
  any_400: "The request can't be read.",
  any_404: "This does not exist, or no longer does.",
  any_413: "What was sent is too large.",
  any_422: "This could not be done. Check what you entered.",
  any_429: "There are too many requests. Try again in a moment.",
  any_503: "The server can't do this right now. Try again in a moment.",

  server_failed: "The server failed. Its log says why.",
  nothing_here: "There is nothing at this address.",
  wrong_method: "This address takes {allowed}, not {method}.",
  wrong_override: "_method must be put, patch or delete.",
  wrong_type: "Send application/json or application/x-www-form-urlencoded.",
  not_json: "The request's body is not valid JSON.",
  not_object: "Send the {resource} as a JSON object.",
  cut_off: "The request's body was cut off.",
  cross_site_form: "This form was sent from another site, so nothing was done.",
  cross_site_password: "A password is never taken from another site's page. Use /authorize.",
  bad_authorization:
    "The site that sent you here asked for the login in a way that can't work. It needs an http(s) address of its own and a PKCE challenge.",
  not_administrator: "Only an administrator may do this.",
  sign_up_closed: "Sign-up is closed on this server.",
  wrong_credentials: "That login and password don't match.",
  wrong_password: "Current password is wrong.",
  wrong_key: "This key is wrong, expired or revoked.",
  password_changed: "The password has just been changed. Log in again.",
  dead_link: "This link is wrong, used or expired.",
  dead_link_title: "This link no longer works",
  follow_again: "Find the film and follow it again",
  ask_again: "Ask for a new link",
  open_account: "Check your email settings on your account page",
  login_taken: "Username has already been taken.",
  login_is_address:
    "A username can't be an email address, so we put that in the address field. Choose a username, such as your first name.",
  login_is_address_no_mail:
    "A username can't be an email address, and this server sends no mail. Choose another, such as your first name.",
  wrong_code: "This code is wrong, used or expired. Check it, or ask for a new one.",
  code_not_needed: "Your account has a password, so use that instead of a code.",
  no_mail_for_code:
    "This server sends no mail now. Ask its administrator for a link that sets a password.",
  only_way_in:
    "This address is your only way to log in. Add a password first, or delete the account.",
  no_mail: "Email can't be set: this server sends no mail.",
  no_format: "Formats must have one ticked. To get no mail, choose “Never”.",
  last_administrator: "User is the last administrator, and can't be removed.",
  key_limit:
    "Account has reached the limit of {most} API keys of different names. Revoke one on your account page first.",
  site_limit:
    "Account has reached the limit of {most} allowed sites. Revoke one on your account page first.",
  interest_limit: "Interests would pass the limit of {most}.",

  no_such_movie: "There is no such movie.",
  no_such_person: "There is no such person.",
  no_such_user: "There is no such user.",
  no_such_address: "There is no such address.",
  no_such_webhook: "There is no such webhook.",

  too_many_sign_ups:
    "Too many sign-ups from this address: the limit is {most} in {periodMinutes}. Try again in {wait} min.",
  too_many_logins:
    "Too many failed logins: the limit is {most} in {periodMinutes}. Try again in {wait} min.",
  too_many_mails_asked:
    "Too many mails asked for from this address: the limit is {most} in {periodMinutes}. Try again in {wait} min.",
  too_many_confirmations:
    "Too many confirmation mails: the limit is {most} in {periodMinutes}. Try again in {wait} min.",
  too_many_resets:
    "Too many mails to this address: the limit is {most} in {periodMinutes}. Try again in {wait} min.",
  too_many_codes:
    "Too many codes asked for: the limit is {most} in {periodMinutes}. Try again in {wait} min.",
  too_many_for_mailbox:
    "This mailbox has too many mails from us that are not confirmed yet. Try again in {wait} min.",
  too_many_from_network: "Too many requests have come from your network. Try again in {wait} min.",
  too_many_on_server:
    "This server is waiting for too many people to confirm their mails. Try again in {wait} min.",
  too_many_films_waiting:
    "Too many films are waiting for this address. Press Confirm in our latest mail first.",
  password_first:
    "The code is right. Log in with your password this once, and codes will work from then on. If you have none, choose “Forgot your password?”.",
  too_many_wrong_codes:
    "Too many wrong codes: the limit is {most} in a day. Try again in {wait} h. A password still works, and so does “Forgot your password?”.",
  too_many_tests:
    "Too many tests: the limit is {most} in {periodMinutes}. Try again in {wait} min.",

  // Field names, for the {field} placeholder in the messages below.
  field_login: "Username",
  field_code: "Code",
  field_password: "Password",
  field_current_password: "Current password",
  field_email: "Email",
  field_webhook_url: "Webhook url",
  field_webhook_kind: "Webhook kind",
  field_name: "Name",
  field_frequency: "Frequency",
  field_language: "Language",
  field_time_zone: "Time zone",
  field_query: "Query",

  // Validation messages, by the codes in protocol/validation/problems.ts.
  fault_blank: "{field} can't be blank.",
  fault_not_text: "{field} must be text.",
  fault_too_long: "{field} is too long (at most {most} characters).",
  fault_too_short: "{field} is too short (at least {least} characters).",
  fault_not_number_from: "{field} must be a whole number from {least}.",
  fault_not_number_between: "{field} must be a whole number from {least} to {most}.",
  fault_not_id_list: "{field} must be a list of at most {most} ids.",
  fault_not_boolean: "{field} must be true or false.",
  fault_not_day: "{field} must be a day, YYYY-MM-DD.",
  fault_not_region: "{field} must be a country's two letters, such as US or GB.",
  fault_not_language: "{field} must be a language's tag, such as de or pt-BR.",
  fault_not_time_zone: "{field} must be a time zone's name, such as Europe/Berlin.",
  fault_not_web_address: "{field} must be an http(s) address.",
  fault_not_email: "That is not a complete email address. Check it for a typo.",
  fault_not_login: "{field} may hold only letters, digits and . _ @ + -",
  fault_has_credentials: "{field} can't hold a user name or password.",
  fault_not_webhook_kind: "{field} must be discord, slack, ntfy or json.",
  fault_not_https: "{field} must use https.",
  fault_other_host: "{field} must be on one of these hosts: {hosts}.",
  fault_not_offered: "{field} can't be set on this server.",
  fault_other: "{field} is not valid.",
} as const;
