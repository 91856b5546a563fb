#include "tools/serving/port.hpp"

#include <fcntl.h>

#include "base/error.hpp"
#include "os/file.hpp"

namespace platen::serving {

void set_non_blocking(int descriptor) {
  if (fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_NONBLOCK) != 0) {
    throw Error("Cannot set up the port: ", system_error_text());
  }
}

}  // namespace platen::serving
