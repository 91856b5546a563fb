#pragma once

#include "printers/status.hpp"

namespace platen {

// Is told how a delivery goes.
class Observer {
 public:
  virtual ~Observer() = default;

  // Called first when something is known, and then on each change. Conditions of the link and the
  // job are among the printer's own.
  virtual void show(const Status& status) = 0;

  // `copies` more copies of the job's page `number` are out, as far as the printer can confirm.
  virtual void count_page(int number, int copies) = 0;

  // A plain sentence for the user and the log.
  virtual void inform(std::string_view text) = 0;
  virtual void warn(std::string_view text) = 0;
};

}  // namespace platen
