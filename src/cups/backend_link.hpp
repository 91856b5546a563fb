#pragma once

#include <memory>

#include "cups/channels.hpp"
#include "cups/status_messages.hpp"
#include "link/link.hpp"

namespace platen::cups {

// Reports to the scheduler, and remembers the status for the side channel.
class BackendObserver final : public Observer {
 public:
  void show(const Status& status) override {
    status_ = status;
    scheduler_.show(status);
  }
  void count_page(int number, int copies) override { scheduler_.count_page(number, copies); }
  void inform(std::string_view text) override { scheduler_.inform(text); }
  void warn(std::string_view text) override { scheduler_.warn(text); }

  const Status& status() const { return status_; }

 private:
  JobObserver scheduler_;
  Status status_;
};

struct FilterService {
  bool channels = false;        // has_channels()
  bool passes_replies = false;  // to the back channel
  std::string device_id;        // empty if unknown
};

// A backend's link, which answers the filters' side-channel requests whenever it is used.
class BackendLink final : public Link {
 public:
  BackendLink(std::unique_ptr<Link> link, FilterService service, const BackendObserver& observer);

  bool open(Duration patience) override;
  Exchange exchange(ByteView outgoing, Duration patience) override;
  std::size_t unsent() override { return link_->unsent(); }
  bool ask_aside() override { return link_->ask_aside(); }
  bool has_soft_flow() const override { return link_->has_soft_flow(); }
  bool is_connectionless() const override { return link_->is_connectionless(); }
  std::size_t at_risk() const override { return link_->at_risk(); }
  bool finish(Duration patience) override;
  void close() override;

  // Call it when all the input so far has been sent and no more is there to read.
  void note_input_idle();

  // Whether the link has thrown an Error that waiting will not cure.
  bool is_unusable() const { return unusable_; }

 private:
  template <typename Call>
  auto served(const Call& call);
  void serve();
  SideMessage answer(cups_sc_command_t command) const;

  std::unique_ptr<Link> link_;
  FilterService service_;
  const BackendObserver& observer_;
  SideChannel side_;
  bool connected_ = false;
  bool unusable_ = false;
  bool drain_asked_ = false;
  bool drain_due_ = false;
};

}  // namespace platen::cups
