/** Migration n takes a database from version n − 1 to version n. One that has been released is never edited. */
export const MIGRATIONS: string[] = [
  `
  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  CREATE TABLE guests (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    token_hash TEXT NOT NULL UNIQUE,
    joined_at INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE devices (
    key TEXT PRIMARY KEY,
    name TEXT,
    measured_delay_ms REAL,
    given_delay_ms REAL
  ) STRICT;

  CREATE TABLE queue_entries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    song_id TEXT NOT NULL,
    position INTEGER NOT NULL,
    state TEXT NOT NULL,
    guest_id TEXT REFERENCES guests ON DELETE SET NULL,
    singers TEXT NOT NULL -- a JSON list of names
  ) STRICT;
  CREATE INDEX queue_entries_by_state ON queue_entries (state, position);

  -- A performance keeps its song's names and words, so that it outlives the song's files.
  CREATE TABLE performances (
    id TEXT PRIMARY KEY,
    song_id TEXT NOT NULL,
    title TEXT NOT NULL,
    artist TEXT NOT NULL,
    scoring TEXT NOT NULL,
    state TEXT NOT NULL,
    starts_at INTEGER NOT NULL,
    notices TEXT NOT NULL -- a JSON list of sentences
  ) STRICT;
  CREATE INDEX performances_by_time ON performances (starts_at);

  CREATE TABLE singers (
    performance_id TEXT NOT NULL REFERENCES performances ON DELETE CASCADE,
    singer INTEGER NOT NULL,
    name TEXT NOT NULL,
    voice INTEGER NOT NULL,
    slot INTEGER NOT NULL,
    difficulty TEXT NOT NULL,
    total INTEGER NOT NULL,
    note_points INTEGER NOT NULL,
    golden_points INTEGER NOT NULL,
    line_bonus INTEGER NOT NULL,
    delay_ms REAL NOT NULL,
    delay_source TEXT NOT NULL,
    feedback TEXT NOT NULL, -- JSON
    PRIMARY KEY (performance_id, singer)
  ) STRICT;

  CREATE TABLE line_results (
    performance_id TEXT NOT NULL,
    singer INTEGER NOT NULL,
    line INTEGER NOT NULL,
    start_ms REAL NOT NULL,
    text TEXT NOT NULL,
    accuracy REAL NOT NULL,
    points INTEGER NOT NULL,
    PRIMARY KEY (performance_id, singer, line),
    FOREIGN KEY (performance_id, singer) REFERENCES singers ON DELETE CASCADE
  ) STRICT;
  `,
];
