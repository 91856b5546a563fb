#pragma once

#include "cups/owed_note.hpp"
#include "cups/raster_reader.hpp"
#include "delivery/delivery.hpp"

namespace platen::cups {

// The Delivery of a filter or backend. It obeys SIGTERM, and takes up where the last job for the
// same printer left off.
class JobDelivery {
 public:
  // `device_uri` matters only with a dialogue, since nothing else can settle what is owed.
  JobDelivery(DeliverySetup setup, std::string_view device_uri);
  JobDelivery(const JobDelivery&) = delete;
  JobDelivery& operator=(const JobDelivery&) = delete;
  ~JobDelivery();

  // Reads the job's input, and looks after the printer while there is none. `when_idle` is called
  // each time that nothing was there to read.
  ReadBytes reader(Descriptor input, std::function<void()> when_idle = {});

  void send(ByteView bytes);
  void share(const SharedBytes& command);

  // Does nothing if nothing was sent, or if the delivery has already thrown.
  void finish();

 private:
  void attend();
  void run(const std::function<void()>& step);

  std::optional<OwedNote> note_;
  Delivery delivery_;
  bool started_ = false;
  bool failed_ = false;
};

}  // namespace platen::cups
