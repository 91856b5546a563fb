#include "cups/native_note.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/error.hpp"
#include "os/cancel.hpp"
#include "os/environment.hpp"
#include "os/file.hpp"
#include "os/readiness.hpp"

namespace platen::cups {
namespace {

// The parent is the scheduler, so a note left by a crash is never taken for another job's.
std::string note_path(std::string_view kind, std::string_view job_id) {
  return concat(environment_value("TMPDIR", "/tmp"), "/platen-", kind, '-', getppid(), '-',
                parse_int(job_id).value_or(0));
}

}  // namespace

void leave_note(std::string_view kind, std::string_view job_id) {
  if (!environment_value("DEVICE_URI").starts_with("platen-")) return;
  const std::string path = note_path(kind, job_id);
  unlink(path.c_str());
  if (!Descriptor(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600))) {
    throw Error("Cannot create ", path, ": ", system_error_text());
  }
}

bool take_note(std::string_view kind, std::string_view job_id) {
  const std::string path = note_path(kind, job_id);
  struct stat facts {};
  return lstat(path.c_str(), &facts) == 0 && S_ISREG(facts.st_mode) && facts.st_uid == geteuid() &&
         unlink(path.c_str()) == 0;
}

void leave_native_note(std::string_view job_id) { leave_note("native", job_id); }

bool take_native_note(std::string_view job_id) {
  const std::string type = environment_value("CONTENT_TYPE");
  if (type != "text/plain" && type != "application/octet-stream" &&
      type != "application/vnd.platen-native") {
    return false;
  }
  while (!wait_until_ready({STDIN_FILENO}, {}, 100ms) && !cancel_requested()) {
  }
  return take_note("native", job_id);
}

}  // namespace platen::cups
