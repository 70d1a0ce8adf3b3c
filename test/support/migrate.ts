// Opens the project named on the command line as a later Farefront would, with one more, slow migration.
import { openDatabase } from '../../src/main/project/database'
import { MIGRATIONS } from '../../src/main/project/migrations'

const later = `
  CREATE TABLE filler AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 300000) SELECT i, hex(i) FROM n;
  UPDATE source SET name = name || '-migrated';`

openDatabase(process.argv[2], [...MIGRATIONS, later]).close()
