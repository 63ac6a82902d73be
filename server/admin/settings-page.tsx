import type { Context } from "hono";
import * as v from "valibot";
import { DEFAULT_SHADES, HEX_COLOR } from "../../protocol/release-list/accent.js";
import { readImage } from "../catalogue/image-job.js";
import { readSettings, saveSettings } from "../database/settings.js";
import { text, unlessBlank, validate } from "../errors/validation.js";
import { Checkbox, Form, Link, Select } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";
import { oneLine } from "../http/markup.js";
import { branding, DEFAULT_NAME } from "../language/branding.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { FormState, Input } from "./forms.js";
import { saveLogo } from "./logo.js";

const PATH = "/admin/settings";
const MAX_NAME_LENGTH = 60;

const line = (maxLength: number) => unlessBlank(v.pipe(text(maxLength), v.transform(oneLine)));

const settingsFields = v.object({
  name: line(MAX_NAME_LENGTH),
  accent: unlessBlank(
    v.pipe(text(20), v.regex(HEX_COLOR, "must be a colour such as #1a6b4a"), v.toLowerCase()),
  ),
  contact: line(200),
  privacy_notice: unlessBlank(text(20_000)),
  sign_ups: unlessBlank(v.picklist(["open", "closed"], "must be open or closed")),
});
const FIELDS = v.keyof(settingsFields).options;

export async function showSettings(c: Context, error?: HttpError): Promise<Response> {
  const { database, caller, site } = c.var;
  const stored = { accent: DEFAULT_SHADES.light, ...(await readSettings(database.read, FIELDS)) };
  const form = new FormState(c, PATH, stored);
  return renderTitledPage(
    c,
    { title: "Settings", viewer: caller.user, error },
    <>
      {!error && c.req.query("saved") && <p role="status">The settings are saved.</p>}
      <Form to={PATH} enctype="multipart/form-data">
        <Input
          form={form}
          label="Name"
          name="name"
          placeholder={DEFAULT_NAME}
          maxlength={MAX_NAME_LENGTH}
          hint="Readers see it on every page and in every mail."
        />
        <Input
          form={form}
          label="Logo"
          name="logo"
          type="file"
          accept="image/jpeg,image/png,image/webp"
          hint={`A JPEG, PNG or WebP file of up to ${megabytes(LIMITS.logoBytes)}. It is also the tab's icon, so a square is best.`}
        />
        {branding().logoPath && (
          <p>
            <Checkbox
              label="Remove the logo"
              name="remove_logo"
              checked={!!form.value("remove_logo")}
            />
          </p>
        )}
        <Input
          form={form}
          label="Accent colour"
          name="accent"
          type="color"
          hint="It is made darker or lighter where it would be hard to read."
        />
        <Input
          form={form}
          label="Contact"
          name="contact"
          hint="An email address, a web address or a line of text, for the foot of every page."
        />
        <Input
          form={form}
          label="Privacy notice"
          name="privacy_notice"
          rows={8}
          hint={
            <>
              Plain text. Left empty, <Link to="/privacy">the privacy page</Link> says what this
              server stores, in each reader's language.
            </>
          }
        />
        <Select
          label="Sign-ups"
          name="sign_ups"
          value={form.value("sign_ups")}
          options={{ open: "Open to anyone", closed: "Closed" }}
        />
        {!site.allowsSignup && (
          <p class="problem">
            This server was started with <code>--no-signup</code>, so its sign-ups are closed
            whatever you choose here.
          </p>
        )}
        <button type="submit" class="primary">
          Save
        </button>
      </Form>
    </>,
  );
}

/** Saves the settings. An omitted field is unchanged, and an empty one is reset to its default. */
export async function updateSettings(c: Context): Promise<Response> {
  const { body, file, caller, site } = c.var;
  const sent = FIELDS.filter((name) => body.getAll(name).length > 0);
  const settings = validate(
    settingsFields,
    Object.fromEntries(sent.map((name) => [name, body.get(name)])),
  );
  // A colour input can't be empty, so the default colour means "not set".
  if (settings.accent === DEFAULT_SHADES.light) settings.accent = undefined;
  const logo = file && (await readImage(c, file.bytes));
  await caller.write(async (db) => {
    await saveSettings(db, Object.fromEntries(sent.map((name) => [name, settings[name]])));
    if (logo || body.get("remove_logo")) await saveLogo(db, logo);
  });
  return c.redirect(`${site.prefix}${PATH}?saved=1`, 303);
}
