#pragma once

#include <functional>
#include <set>

#include "delivery/observer.hpp"

namespace platen::cups {

// Tells the scheduler how a delivery goes, in STATE, ATTR, INFO, WARNING and PAGE lines.
class JobObserver final : public Observer {
 public:
  using Send = std::function<void(std::string_view prefix, std::string_view text)>;

  // Writes to standard error, and takes the queue's reasons from PRINTER_STATE_REASONS.
  JobObserver();
  JobObserver(Send send, std::string_view queue_reasons);

  void show(const Status& status) override;
  void count_page(int number, int copies) override;
  void inform(std::string_view text) override;
  void warn(std::string_view text) override;

 private:
  void show_reasons(const std::vector<Condition>& conditions);
  void show_supplies(const std::vector<Supply>& supplies);
  void show_message(const Status& status);
  void say(std::string_view prefix, std::string_view text);

  Send send_;
  std::set<std::string> left_over_;  // ours, from an earlier job
  std::set<std::string> reasons_;
  std::vector<Supply> supplies_;
  std::string message_;  // of the conditions
  bool waiting_ = false;
};

}  // namespace platen::cups
