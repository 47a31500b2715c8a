import ready from './ready.js';

// npm passes a signal to the shell that it started, and some shells then die without passing it on.
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200);
  watch.unref();
}

if (process.env.npm_lifecycle_event === 'start') {
  stopWithParent();
  // npm moves to the package's folder, but file names are meant from where the person stood.
  process.chdir(process.env.INIT_CWD || '.');
}
ready();
// In this same process, so signals and the exit code are the command's own.
import('../dist/cli/main.js');
