-- JSON is spelled as in run.json and results.jsonl. Rows are only ever added.

CREATE TABLE runs (
  id INTEGER PRIMARY KEY,
  manifest TEXT NOT NULL
);

-- A scenario gets another row when its source, and with it its info, changes.
CREATE TABLE scenarios (
  id INTEGER PRIMARY KEY,
  hash BLOB NOT NULL UNIQUE,
  corpus TEXT NOT NULL,
  test TEXT NOT NULL,
  name TEXT NOT NULL,
  info TEXT NOT NULL
);

-- Outcomes and divergences. Most scenarios end as many others do.
CREATE TABLE verdicts (
  id INTEGER PRIMARY KEY,
  hash BLOB NOT NULL UNIQUE,
  json TEXT NOT NULL
);

CREATE TABLE results (
  id INTEGER PRIMARY KEY,
  scenario INTEGER NOT NULL REFERENCES scenarios,
  verdict INTEGER NOT NULL REFERENCES verdicts,
  UNIQUE (scenario, verdict)
);

-- A run's results as ranges of ids, so that a night with no change costs a few rows.
CREATE TABLE run_results (
  run INTEGER NOT NULL REFERENCES runs,
  first INTEGER NOT NULL,
  last INTEGER NOT NULL,
  PRIMARY KEY (run, first)
) WITHOUT ROWID;
