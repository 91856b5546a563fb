#pragma once

#include <string>

namespace platen::cups {

// Keeps Delivery::owed() from one job of a printer to its next, in a file under TMPDIR.
class OwedNote {
 public:
  explicit OwedNote(std::string_view device_uri);

  // 0 if there is no note that this user wrote.
  std::size_t read() const;

  // 0 removes the note. Returns false if it cannot be kept.
  bool write(std::size_t owed) const;

 private:
  std::string path_;
};

}  // namespace platen::cups
