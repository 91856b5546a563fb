#include "tools/doctor/files.hpp"

#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "link/device_uri.hpp"
#include "os/environment.hpp"
#include "os/file.hpp"

namespace platen::doctor {
namespace {

using FileInfo = struct stat;

constexpr std::string_view kReinstall =
    "Install it again: sudo apt install --reinstall printer-driver-platen";

std::string scheme_of(const cups::Queue& queue) {
  return queue.device_uri.substr(0, queue.device_uri.find(':'));
}

bool names_serial_port(std::string_view scheme) {
  return scheme == "platen-serial" || scheme == "platen-irda" || scheme == "serial";
}

// A scheduler that is not root's makes its socket as its own user, and takes anyone's programs.
bool scheduler_is_root() {
  const std::string address = cups::scheduler_address();
  FileInfo socket{};
  return !address.starts_with('/') || stat(address.c_str(), &socket) != 0 || socket.st_uid == 0;
}

// CUPS starts a backend as root only if others may not run it.
std::optional<Finding> fault_of(std::string_view topic, const std::string& path, bool needs_root,
                                std::string_view install) {
  const auto broken = [&](std::string_view what, std::string cure) {
    return Finding{topic, Verdict::broken, concat(path, ' ', what, '.'), std::move(cure)};
  };
  FileInfo file{};
  if (stat(path.c_str(), &file) != 0) {
    return broken(errno == ENOENT ? "is missing" : concat("is out of reach: ", system_error_text()),
                  std::string(install));
  }
  const bool by_root = scheduler_is_root();
  const std::string chmod =
      concat("Set its mode: sudo chmod ", needs_root ? "744 " : "755 ", for_shell(path));
  const bool runs_as_lp = topic == "filters" && by_root;
  if ((file.st_mode & S_IXUSR) == 0 || (runs_as_lp && (file.st_mode & (S_IXGRP | S_IXOTH)) == 0)) {
    return broken("cannot be run", chmod);
  }
  if ((file.st_mode & (S_IWGRP | S_IWOTH | S_ISUID)) != 0) {
    return broken("is writable by others or set-user-ID, so CUPS refuses it", chmod);
  }
  if (by_root && file.st_uid != 0) {
    return broken("does not belong to root, so CUPS refuses it",
                  concat("Give it to root: sudo chown root ", for_shell(path)));
  }
  if (by_root && needs_root && (file.st_mode & S_IXOTH) != 0) {
    return broken("may be run by everyone, so CUPS starts it without the right to open ports",
                  chmod);
  }
  return std::nullopt;
}

// The scheduler's own verdict is all that is known of another computer's files.
bool check_remote_programs(const cups::Queue& queue, const Tell& tell) {
  for (const std::string& reason : queue.reasons) {
    if (reason.starts_with("cups-missing-filter") || reason.starts_with("cups-insecure-filter")) {
      tell({"filters", Verdict::broken, concat("CUPS reports ", reason, '.'),
            concat("On the server, run: platen doctor ", for_shell(queue.name))});
      return false;
    }
  }
  tell({"filters", Verdict::unchecked, "They are on the server, which reports no fault."});
  return true;
}

// The backends print as lp, in the groups that own serial ports.
bool backend_may_open(const FileInfo& device) {
  const auto allows = [&](mode_t bits) { return (device.st_mode & bits) == bits; };
  const passwd* user = scheduler_is_root() ? getpwnam("lp") : getpwuid(geteuid());
  if (user != nullptr && user->pw_uid == device.st_uid) return allows(S_IRUSR | S_IWUSR);
  for (const char* name : {"lp", "dialout", "uucp"}) {
    const group* owners = getgrnam(name);
    if (owners != nullptr && owners->gr_gid == device.st_gid) return allows(S_IRGRP | S_IWGRP);
  }
  return allows(S_IROTH | S_IWOTH);
}

}  // namespace

bool check_programs(const cups::Queue& queue, const cups::QueuePpd& ppd, const Tell& tell) {
  if (!cups::scheduler_is_local()) return check_remote_programs(queue, tell);
  const std::string folder = environment_value("CUPS_SERVERBIN", CUPS_SERVERBIN);
  bool sound = true;
  for (const std::string& filter : ppd.filters) {
    const std::string path = filter.starts_with('/') ? filter : concat(folder, "/filter/", filter);
    if (const auto fault = fault_of("filters", path, false, kReinstall)) {
      tell(*fault);
      sound = false;
    }
  }
  if (sound) tell({"filters", Verdict::good, concat("All are in ", folder, "/filter.")});

  const std::string scheme = scheme_of(queue);
  if (scheme == "file" || scheme.starts_with('/')) return sound;
  const bool ours = scheme.starts_with("platen-");
  const std::string path = concat(folder, "/backend/", scheme);
  const auto fault = fault_of("backend", path, ours && names_serial_port(scheme),
                              ours ? kReinstall : "Install the package that has this backend.");
  tell(fault.value_or(Finding{"backend", Verdict::good, concat(path, '.')}));
  return sound && !fault;
}

bool check_device(const cups::Queue& queue, const Tell& tell) {
  const std::string scheme = scheme_of(queue);
  if (!names_serial_port(scheme) || !cups::scheduler_is_local()) return true;
  const std::string choose = concat("Plug it in, or take a URI from `lpinfo -v`: lpadmin -p ",
                                    for_shell(queue.name), " -v URI");
  std::string path;
  try {
    path = DeviceUri(queue.device_uri).path;
  } catch (const Error& error) {
    tell({"device", Verdict::broken, error.what(), choose});
    return false;
  }
  FileInfo device{};
  if (stat(path.c_str(), &device) != 0) {
    tell({"device", Verdict::not_ready, concat(path, ": ", system_error_text(), '.'), choose});
    return false;
  }
  if (!S_ISCHR(device.st_mode)) {
    tell({"device", Verdict::broken, concat(path, " is not a serial port."), choose});
    return false;
  }
  // CUPS's own serial backend stays root.
  if (scheme != "serial" && !backend_may_open(device)) {
    const std::string word = for_shell(path);
    tell({"device", Verdict::broken, concat("The backend may not open ", path, '.'),
          concat("Allow it, and keep that in a udev rule: sudo chgrp lp ", word,
                 " && sudo chmod g+rw ", word)});
    return false;
  }
  tell({"device", Verdict::good, concat("The backend may open ", path, '.')});
  return true;
}

}  // namespace platen::doctor
