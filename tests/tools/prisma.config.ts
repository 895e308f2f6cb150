// Prisma's engines in WebAssembly come with its packages, where the native ones are downloaded. They are experimental,
// and need four allowances, none of which touches the migrations that Prisma writes.
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { defineConfig } from "prisma/config";

// The adapter does not know the catalog's types "char", name and name[], so it gets them as text.
const AS_TEXT = { 18: 25, 19: 25, 1003: 1009 };
const asText = (field) => ({ ...field, dataTypeID: AS_TEXT[field.dataTypeID] ?? field.dataTypeID });
const { addFields } = pg.Result.prototype;
pg.Result.prototype.addFields = function (fields) {
  addFields.call(this, fields.map(asText));
};

// From PostgreSQL 18 on, NOT NULL is listed among the constraints, and the engine crashes on that in any database.
const { query } = pg.Client.prototype;
pg.Client.prototype.query = function (asked, ...rest) {
  if (asked.text) asked.text = asked.text.replace("contype NOT IN ('p',", "contype NOT IN ('n', 'p',");
  return query.call(this, asked, ...rest);
};

// The engine never cancels its time limits, which would keep each command alive for up to a minute.
const { setTimeout } = globalThis;
globalThis.setTimeout = (action, delay, ...rest) => {
  const timer = setTimeout(action, delay, ...rest);
  return delay >= 10_000 ? timer.unref() : timer;
};

export default defineConfig({
  experimental: { adapter: true },
  engine: "js",
  schema: "prisma/schema.prisma",
  // The adapter drops a shadow database before it closes its own connections to it.
  adapter: async () => new PrismaPg({ idleTimeoutMillis: 100 }),
});
