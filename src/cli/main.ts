import { keepCompiledCodeIn, startSpareThread, workerScriptIn } from '../main/workers/threads'
import { ROOT } from './root'

keepCompiledCodeIn(ROOT)
// A worker takes about as long to start as the commands take to load, so the two are done at once.
startSpareThread(workerScriptIn(ROOT))
void (process.argv[2] === 'query' ? import('./query-alone') : import('./program'))
