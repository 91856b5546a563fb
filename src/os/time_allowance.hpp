#pragma once

#include <sys/time.h>

namespace platen {

// SIGPROF comes once the process has worked for this long. 0 withdraws the allowance.
inline void allow_processor_time(int seconds) {
  const itimerval allowance{{seconds, 0}, {seconds, 0}};
  setitimer(ITIMER_PROF, &allowance, nullptr);
}

// Grants the same time again from now, if there is an allowance.
inline void renew_processor_time() {
  itimerval allowance{};
  getitimer(ITIMER_PROF, &allowance);
  if (allowance.it_interval.tv_sec > 0) {
    allow_processor_time(static_cast<int>(allowance.it_interval.tv_sec));
  }
}

}  // namespace platen
