export const HELP = `Usage:
  shuffleboard [serve] [--port N] [--host H]   serve the playground and print its URL
  shuffleboard run FILE [options]              run a .ts, .js or .scala program
  shuffleboard link FILE [options]             print a link that opens the program
  shuffleboard report LOG [options]            print the jobs and stages of a Spark event log, as JSON

Options of run:
  --executors N      executor threads, 1 to 8 (default 2)
  --parallelism N    the default parallelism, as local[N] gives it (default 2)
  --file NAME=PATH   make the file or folder PATH readable as NAME; may repeat
  --encoding NAME    read text as utf-8, utf-16le, gbk, shift_jis, windows-1252, … (default: detected),
                     or as raw, which is Spark's way; FILE=NAME is for one file; may repeat
  --echo             also print each top-level value, as spark-shell does
  --report OUT       write the jobs and their stages to OUT, as JSON
  --trace OUT        write the whole trace to OUT, for the page to open
  --kill E@T         kill executor E, from 1, once T tasks have finished; may repeat
  --memory SIZE      each executor's memory for cached blocks, such as 800 or 64k (default unlimited)
  --finish-order N   a seed for the order in which tasks' results merge (default partition order)
  --seed N           what Math.random draws from (default 0)
  --master URL       run a Scala program on real Spark, such as local[2] or spark://HOST:7077;
                     of the options above, --parallelism, --file, --report and --trace go with it
  --conf KEY=VALUE   with --master, a setting for Spark; may repeat

Options of link, beside run's --executors, --parallelism, --file, --encoding, --kill, --memory,
--finish-order and --seed:
  --base URL         where the playground is served (default http://127.0.0.1:4040/)
  --variant FILE     a second program, to compare with the first
  --view NAME        flow, shuffles, lineage, executors, text or compare
  --job N            the job to show, from 0
  --grain NAME       what a step is: stage, task or element (default stage)
  --step N           rest after N steps of that job, or at its end with --step end
  --project OUT      write a project file instead, for files that are too big for a link

Options of report:
  --attempt N        which of an application's attempts to read (default the last)
  --trace OUT        also write the log's trace to OUT

Exit status: 0 done, 1 the program failed or was refused, 2 wrong usage.`;
