// The parts of the machine that the built-in functions may use.
#pragma once

#include "dialect/configuration.h"

namespace bc::ir {
class Program;
}

namespace bc::vm {

class Host;
class Printer;
class Storage;

struct LibraryContext {
  const ir::Program& program;
  const Configuration& configuration;
  const Settings& settings;
  Printer& printer;
  Host& host;
  Storage& storage;
};

}  // namespace bc::vm
