#include "cli/inputs.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "cli/fatal_error.h"
#include "number/interrupt.h"
#include "platform/descriptors.h"
#include "terminal/interrupts.h"
#include "text/encoding.h"
#include "vm/io/data_syntax.h"

namespace bc::cli {
namespace {

// Whether a name that no file has is more likely a calculation, as in `bc 1+1`, than a path.
bool looks_like_calculation(std::string_view name) {
  if (name.empty() || name.ends_with(".bc") || name.ends_with(".b")) return false;
  return name.find_first_of("+*^%=()<>;") != std::string_view::npos ||
         name.find_first_not_of("0123456789.-/ ") == std::string_view::npos;
}

[[noreturn]] void refuse_file(std::string_view name, int error, const std::string& advice = {}) {
  throw FatalError{"File " + std::string(name) + " is unavailable. " + std::strerror(error) + advice};
}

// For a file that does not exist, which is the first of `sources`. The shell splits `bc 1 + 2` into three
// operands, and puts the names of files in the place of a `*`.
std::string calculation_advice(std::span<const SourceName> sources) {
  const SourceName& missing = sources.front();
  const bool ends_in_input = sources.back().kind == SourceName::Kind::StandardInput;
  const std::size_t operand_count = missing.is_script ? 1 : sources.size() - (ends_in_input ? 1 : 0);
  std::string words = missing.text;
  for (const SourceName& source : sources.subspan(1, operand_count - 1)) {
    if (access(source.text.c_str(), F_OK) == 0) {
      return looks_like_calculation(words) ? ". To calculate, put the whole expression in quotes after -e"
                                           : "";
    }
    words.append(" ").append(source.text);
  }
  // A quote is no part of bc, and would spoil the command.
  if (!looks_like_calculation(words) || words.find('\'') != std::string::npos) return {};
  return ". To calculate it, run: bc -e '" + words + "'";
}

// Skips the lines of numbers that read() has left. Unless the program ends in `halt`, they would be run as
// statements, and so printed.
void skip_leftover_data(TextReader& input) {
  for (std::string_view line = input.peek_line(); !line.empty(); line = input.peek_line()) {
    Bytes plain;
    plain.append(line);
    if (!input.line_is_ascii()) replace_typeset(plain);
    if (!vm::holds_only_numbers(view(plain))) return;
    input.consume_data(line.size());
  }
}

// Never returns descriptor 0, 1 or 2. If standard input is closed, a file opened as 0 would be taken for it.
int open_beside_standard_streams(const std::string& name) {
  const int descriptor = open(name.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0 || descriptor > STDERR_FILENO) return descriptor;
  const int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  close(descriptor);
  return moved;
}

}  // namespace

DescriptorSource::~DescriptorSource() {
  if (name_ != kStandardInputName) close(descriptor_);
}

bool DescriptorSource::is_ready() const {
  return platform::wait_until_readable(descriptor_, 0);
}

std::size_t DescriptorSource::read(std::span<char> buffer) {
  out_.flush();
  while (true) {
    if (is_interruptible_ && !terminal::wait_for_input(descriptor_)) throw Interrupted{};
    const ssize_t count = ::read(descriptor_, buffer.data(), buffer.size());
    if (count >= 0) return count;
    // A closed standard input is an empty one.
    if (errno == EBADF) return 0;
    if (errno == EAGAIN) {
      platform::wait_until_readable(descriptor_);
    } else if (errno != EINTR) {
      refuse_file(name_, errno);
    }
  }
}

TextReader* InputQueue::open_next() {
  if (sources_.empty()) return nullptr;
  const SourceName& source = sources_.front();
  switch (source.kind) {
    case SourceName::Kind::StandardInput:
      // Only read() and eof() can have taken a line so far.
      if (standard_input_.line_number() != 0 && !continues_block_ && isatty(STDIN_FILENO) == 0) {
        skip_leftover_data(standard_input_);
      }
      return current_ = &standard_input_;
    case SourceName::Kind::Expression:
      return current_ = &opened_.emplace(kExpressionName, std::make_unique<StringSource>(source.text));
    case SourceName::Kind::File: break;
  }
  const int descriptor = open_beside_standard_streams(source.text);
  if (descriptor < 0) {
    const int error = errno;
    refuse_file(source.text, error, error == ENOENT ? calculation_advice(sources_) : "");
  }
  auto file = std::make_unique<DescriptorSource>(descriptor, source.text, out_, rules_.is_interruptible);
  return current_ = &opened_.emplace(source.text, std::move(file));
}

bool InputQueue::advance(bool inside_block) {
  current_ = nullptr;
  sources_ = sources_.subspan(1);
  continues_block_ = inside_block;
  const bool is_standard_input =
      !sources_.empty() && sources_.front().kind == SourceName::Kind::StandardInput;
  return !inside_block || (is_standard_input ? rules_.joins_standard_input : rules_.joins_files);
}

}  // namespace bc::cli
