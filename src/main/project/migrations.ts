/** "FARE" in ASCII. */
export const APPLICATION_ID = 0x46415245

/** Migration `n` takes a file from `user_version` n to n + 1. A released one is never edited. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE source (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    compiler_version INTEGER NOT NULL,
    summary TEXT NOT NULL
  ) STRICT;

  CREATE TABLE source_chunk (
    source INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    role TEXT NOT NULL CHECK (role IN ('original', 'compiled')),
    position INTEGER NOT NULL,
    checksum TEXT NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (source, role, position)
  ) STRICT;

  CREATE TABLE document (
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (kind, name)
  ) STRICT;
  `,
]
