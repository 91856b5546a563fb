#include "os/privileges.hpp"

#include <grp.h>
#include <pwd.h>
#include <unistd.h>

#include "base/error.hpp"
#include "os/file.hpp"

namespace platen {

void become_printing_user() {
  if (geteuid() != 0) return;
  const passwd* user = getpwnam("lp");
  if (user == nullptr)
    throw Error("There is no user lp to run as, and Platen will not print as root");
  // The scheduler's own group may read the job's files.
  const gid_t main_group = getegid() != 0 ? getegid() : user->pw_gid;
  std::vector<gid_t> groups{main_group};
  for (const char* name : {"dialout", "uucp"}) {
    if (const group* owners = getgrnam(name)) groups.push_back(owners->gr_gid);
  }
  if (setgroups(static_cast<int>(groups.size()), groups.data()) != 0 || setgid(main_group) != 0 ||
      setuid(user->pw_uid) != 0) {
    throw Error("Cannot become the user lp: ", system_error_text());
  }
}

}  // namespace platen
