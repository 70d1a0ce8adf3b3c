// The program with only the command that is run most often, and takes little longer than the others take to load.
import { program, runProgram } from './parse'
import { addQuery } from './query'

addQuery(program)
runProgram()
