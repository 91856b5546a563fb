#include <fcntl.h>
#include <unistd.h>

#include "emulation/infrared/capture.hpp"
#include "emulation/infrared/stations.hpp"
#include "os/clock.hpp"
#include "os/file.hpp"
#include "printers/registry.hpp"
#include "subcommands.hpp"
#include "tools/preview.hpp"
#include "tools/serving/infrared_port.hpp"
#include "tools/serving/serial_port.hpp"
#include "tools/serving/server.hpp"
#include "tools/serving/tcp_port.hpp"

namespace platen::cli {
namespace {

void check_flags(const Arguments& arguments) {
  if (const auto word = arguments.optional_operand("command")) {
    throw UsageError("\"", *word, "\" is not a flag");
  }
  if (int{arguments.has("port")} + int{arguments.has("serial")} + int{arguments.has("irda")} != 1) {
    throw UsageError("Give either --port, --serial or --irda");
  }
  if (arguments.has("baud") && arguments.has("port"))
    throw UsageError("--baud needs --serial or --irda");
  if (arguments.has("capture") && arguments.value("irda") != "ircomm") {
    throw UsageError("--capture needs --irda ircomm");
  }
  for (const auto& [flag, needed] : {std::pair{"ipv6", "port"},
                                     {"refuse-second", "port"},
                                     {"drop-unread", "port"},
                                     {"crc", "irda"},
                                     {"flow", "serial"}}) {
    if (arguments.has(flag) && !arguments.has(needed)) {
      throw UsageError("--", flag, " needs --", needed);
    }
  }
}

SerialSettings serial_settings(const Arguments& arguments, SerialSettings settings) {
  settings.baud = arguments.number("baud", 50, 4'000'000, settings.baud);
  if (const auto flow = arguments.value("flow")) {
    if (flow != "none" && flow != "soft" && flow != "hard") {
      throw UsageError("--flow takes none, soft or hard");
    }
    settings.flow = flow == "soft" ? Flow::soft : flow == "hard" ? Flow::hard : Flow::none;
  }
  return settings;
}

std::unique_ptr<serving::Port> open_infrared_port(const Arguments& arguments, const Model& model,
                                                  Instant now) {
  if (!model.infrared) throw Error("The ", model.product, " has no infrared port");
  infrared::StationSetup station{arguments.required("irda")};
  station.baud = arguments.number("baud", 9600, 115200, station.baud);
  station.crc = arguments.value("crc").value_or("");
  std::unique_ptr<infrared::Station> made = infrared::make_station(station);
  if (const auto path = arguments.value("capture")) {
    const auto file = std::make_shared<Descriptor>(create_file(*path));
    made = infrared::with_capture(std::move(made), [file, name = *path](ByteView bytes) {
      write_all(file->get(), bytes, name);
    });
  }
  return serving::open_infrared_port(std::move(made), now);
}

int run(const Arguments& arguments) {
  check_flags(arguments);
  // Or else the port would take its number, and print data would pass for control lines.
  if (fcntl(STDIN_FILENO, F_GETFD) < 0) open("/dev/null", O_RDONLY);
  const Model& model = find_model(arguments.required("model"));
  const bool serial = arguments.has("serial");
  const SerialSettings line = serial_settings(arguments, model.serial);
  const serving::TcpSetup tcp{arguments.number("port", 0, 65535, 0), arguments.has("ipv6"),
                              arguments.has("refuse-second"), arguments.has("drop-unread")};
  const std::vector<std::string> options = arguments.values("option");
  VirtualPrinterSetup setup{
      options.empty() ? EmulatorSetup{model} : setup_for(job_for(model, options)),
      arguments.values("set"), serial && line.flow == Flow::soft};

  const SystemClock clock;
  PaperFolder folder(arguments.value("output").value_or("platen-paper"), print_line);
  std::unique_ptr<serving::Port> port;
  if (arguments.has("irda")) {
    port = open_infrared_port(arguments, model, clock.now());
  } else {
    port =
        serial ? serving::open_serial_port(line, clock.now()) : serving::open_tcp_port(tcp, folder);
  }
  std::erase_if(setup.settings,
                [&](const std::string& setting) { return port->control("set " + setting); });
  const auto printer = make_virtual_printer(setup, folder, clock.now());
  serving::Server(*printer, *port, clock, print_line, arguments.value("status-file").value_or(""))
      .run();
  return 0;
}

}  // namespace

Subcommand emulate_command() {
  return {"emulate",
          "-m MODEL [-o OPTION=VALUE]... [-d FOLDER] (--port N | --serial | --irda PROTOCOL)",
          "Serve a virtual printer, with faults that you type as it runs",
          {kModelFlag,
           {'o', "option", "OPTION=VALUE", "the paper loaded"},
           {'d', "output", "FOLDER", "where the PNGs go (platen-paper)"},
           {0, "set", "KEY=VALUE", "such as speed=20 (mm/s), buffer=2048 or answers=no"},
           {0, "port", "N", "listen on 127.0.0.1; 0 picks a free port"},
           {0, "ipv6", "", "listen on ::1 instead"},
           {0, "refuse-second", "", "refuse a second connection instead of queueing it"},
           {0, "drop-unread", "", "lose what is unread when the host closes"},
           {0, "serial", "", "make a pseudo-terminal"},
           {0, "baud", "N", "its line speed (the model's)"},
           {0, "flow", "KIND", "none, soft or hard (the model's)"},
           {0, "irda", "PROTOCOL", "make an infrared adapter: ircomm or tec"},
           {0, "crc", "NAME", "the CRC of its TEC Protocol"},
           {0, "capture", "FILE", "write its IrCOMM frames there, for Wireshark"},
           {0, "status-file", "FILE", "keep there, in hex, the status that SNMP would give"}},
          "platen emulate -m pinnacle-pp7mx --port 9100   # then type: set paper-out",
          run};
}

}  // namespace platen::cli
