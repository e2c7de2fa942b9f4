// Node waits for a child on the event loop that started it. When a worker thread ends, its loop is gone and
// JavaScript can run no more, so only a native cleanup hook can still wait for the thread's children.
#include <napi.h>

#if defined(_WIN32) || defined(__wasm__)

Napi::Value DefineReaper(Napi::Env env) { return env.Undefined(); }

#else

#include <signal.h>
#include <sys/wait.h>

#include <cerrno>
#include <set>

using Children = std::set<pid_t>;

static void Reap(Children* children) {
  for (pid_t pid : *children) {
    // Anything but 0 means that it is gone, and that its number may be another process's by now.
    if (waitpid(pid, nullptr, WNOHANG) != 0) continue;
    kill(pid, SIGKILL);
    while (waitpid(pid, nullptr, 0) < 0 && errno == EINTR) continue;
  }
  delete children;
}

// setReaped(pid, wanted): whether to kill that child, and wait for it, when this thread ends.
Napi::Value DefineReaper(Napi::Env env) {
  auto* children = new Children();
  env.AddCleanupHook(Reap, children);
  return Napi::Function::New(env, [children](const Napi::CallbackInfo& info) {
    const pid_t pid = info[0].As<Napi::Number>().Int32Value();
    // 0 and below would mean whole groups of processes.
    if (pid <= 0) throw Napi::RangeError::New(info.Env(), "pid must be positive");
    if (info[1].ToBoolean()) {
      children->insert(pid);
    } else {
      children->erase(pid);
    }
  });
}

#endif
