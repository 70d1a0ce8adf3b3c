import { InvalidArgumentError, Option } from 'commander'
import { COLUMN_ROLES, type ColumnRole, type Columns } from '../shared/columns'

const ALIASES: Record<string, ColumnRole> = { time: 'departure', fare: 'cost' }

export const COLUMNS_ADVICE =
  'Map them with --columns from=…,to=…,departure=…,arrival=… (or duration=…),cost=…, by header or by number from 1.'

/** `from=Origin,to=2` names columns by header or by number from 1. `from,to,-,time` gives each column's role in order. */
function parseColumns(text: string): Columns {
  const roles: Columns['roles'] = {}
  for (const [position, part] of text.split(',').entries()) {
    const [, name, column] = /^([^=]*)(?:=(.*))?$/s.exec(part) ?? []
    const wanted = name.trim().toLowerCase()
    if (wanted === '' || wanted === '-') continue
    const role = COLUMN_ROLES.find((each) => each === wanted || each === ALIASES[wanted])
    if (!role) throw new InvalidArgumentError(`"${name}" is none of ${COLUMN_ROLES.join(', ')}.`)
    if (role in roles) throw new InvalidArgumentError(`It gives ${role} twice.`)
    if (column?.trim() === '0') throw new InvalidArgumentError('Columns are numbered from 1.')
    roles[role] =
      column === undefined ? position : /^[1-9]\d*$/.test(column.trim()) ? Number(column) - 1 : column.trim()
  }
  return { roles }
}

export function columnsOption(): Option {
  const help =
    'for a connection table: what its columns hold, as from=Origin,to=Stop B,departure=3,… or as from,to,-,departure,…'
  return new Option('--columns <roles>', help).argParser(parseColumns)
}
