import { addAudit } from './audit'
import { addCity } from './city'
import { addCost } from './cost'
import { addCounting } from './counting'
import { addDecisions } from './decisions'
import { addImpact } from './impact'
import { addImport } from './import'
import { addLoads } from './loads'
import { addOpen } from './open'
import { program, runProgram } from './parse'
import { addQuery } from './query'
import { addReport } from './report'
import { addRidership } from './ridership'
import { addScenarios } from './scenarios'
import { addZones } from './zones'

for (const add of [
  addOpen,
  addImport,
  addZones,
  addQuery,
  addDecisions,
  addCounting,
  addScenarios,
  addCost,
  addCity,
  addImpact,
  addAudit,
  addLoads,
  addRidership,
  addReport,
])
  add(program)

runProgram()
